package taihi.stopplanner.engine.solve;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import taihi.railway.hazard.TrackHazards;
import taihi.railway.network.Course;
import taihi.railway.network.Network;
import taihi.railway.timetable.Train;
import taihi.stopplanner.engine.check.PlanChecker;
import taihi.stopplanner.engine.plan.Action;
import taihi.stopplanner.engine.plan.Breach;
import taihi.stopplanner.engine.plan.Order;
import taihi.stopplanner.engine.plan.Particulars;
import taihi.stopplanner.engine.plan.Policy;
import taihi.stopplanner.engine.plan.Situation;

/**
 * The solver's slow twin. It tries the combinations of places, cheapest first, and leaves every judgement to the
 * audit: when a train may resume, whether it is exposed, and whether the plan can be carried out. It takes only
 * the list of places from the solver.
 */
final class ExhaustivePlanner {
    private final Situation situation;
    private final Policy policy;
    private final Set<Train> left = new HashSet<>();
    private final NavigableSet<Double> ends = new TreeSet<>();

    ExhaustivePlanner(Situation running, Policy policy) {
        this.situation = running;
        this.policy = policy;
        Network network = running.network();
        Stream.concat(
                        network.stations().stream().flatMap(station -> running.hazards().at(station).stream()),
                        network.sections().stream()
                                .flatMap(section -> running.hazards().on(section).stream())
                                .map(TrackHazards.Stretch::window))
                .forEach(window -> ends.add(window.endSeconds()));
        ends.add(running.now());
        ends.add(running.pinnedUntil());
        running.trains().stream().filter(this::isCaughtDuringItsStay).forEach(left::add);
    }

    /** Asks the audit about the train alone, with a next trip that leaves as soon as it may. */
    private boolean isCaughtDuringItsStay(Train train) {
        Train next = train.with(train.timeline()
                .shifted(train.timeline().end() - train.timeline().leaves(0)));
        Situation alone = situation
                .with(List.of(train))
                .with(Map.of(train.id(), situation.of(train).followedBy(next)));
        Order run = new Order(
                train,
                Action.RUN,
                Optional.empty(),
                true,
                false,
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty());
        return PlanChecker.check(alone, List.of(run)).stream().anyMatch(breach -> breach.rule() == Breach.Rule.LEFT);
    }

    Score score(List<Order> orders) {
        return orders.stream().map(this::score).reduce(Score.ZERO, Score::plus);
    }

    private Score score(Order order) {
        Particulars known = situation.of(order.train());
        boolean onPin = !order.tooClose()
                && order.stand()
                        .filter(stand -> known.isPinnedAt(stand.site().chainage()))
                        .isPresent();
        return new Score(
                order.tooClose() ? 1 : 0,
                known.pin().isPresent() && !onPin ? 1 : 0,
                order.exposed() ? 1 : 0,
                order.action() == Action.STOP_ON_LINE ? 1 : 0,
                order.action() == Action.STOP_AT_CROSSING ? 1 : 0,
                order.exposed() ? new PlainHarm(situation, order).points() : 0,
                order.stand().isEmpty() && left.contains(order.train()) ? 1 : 0,
                order.stand().isPresent() ? 1 : 0,
                order.stand()
                        .map(stand -> metres(order, stand.site().chainage()))
                        .orElse(0L));
    }

    private long metres(Order order, double chainage) {
        Course course = order.train().course();
        double wanted = policy == Policy.AWAY
                ? Math.floor(order.train().timeline().chainageAt(situation.now()))
                : course.lengthMetres();
        long preference = order.action() == Action.STOP_AT_STATION
                ? situation.network().preference(course.station(course.stationBefore(chainage)))
                : 0;
        long change = situation
                .of(order.train())
                .given()
                .filter(given -> given.chainage() != chainage)
                .map(Particulars.Given::changeMetres)
                .orElse(0);
        return Math.round(Math.abs(chainage - wanted)) - 1000 * preference + change;
    }

    List<Order> best() {
        List<Map.Entry<Score, List<Order>>> hopes = List.of(Map.entry(Score.ZERO, List.of()));
        for (int number = 0; number < situation.trains().size(); number++) {
            List<Map.Entry<Score, List<Order>>> longer = new ArrayList<>();
            for (Order choice : choices(number)) {
                Score score = score(choice);
                for (Map.Entry<Score, List<Order>> hope : hopes) {
                    List<Order> orders = new ArrayList<>(hope.getValue());
                    orders.add(choice);
                    longer.add(Map.entry(hope.getKey().plus(score), orders));
                }
            }
            longer.sort(Map.Entry.comparingByKey());
            hopes = longer;
        }
        List<Order> best = null;
        for (Map.Entry<Score, List<Order>> hope : hopes) {
            if (best != null && !hope.getKey().isBetterThan(score(best))) {
                break;
            }
            Optional<List<Order>> settled = settle(situation, hope.getValue(), false);
            if (settled.isPresent() && (best == null || score(settled.get()).isBetterThan(score(best)))) {
                best = settled.get();
            }
        }
        return best;
    }

    /** Each as it would be with the railway to itself, which is the best that it can be. */
    private List<Order> choices(int number) {
        Train train = situation.trains().get(number);
        Situation alone = situation.with(List.of(train));
        Candidate candidate = new Candidate(situation, number);
        candidate.offerStops(new Dwells(situation), situation.now());
        return IntStream.range(0, candidate.choiceCount())
                .mapToObj(candidate::choice)
                .map(choice -> {
                    Optional<Order.Stand> stand = Optional.ofNullable(choice.spot())
                            .map(spot -> new Order.Stand(
                                    spot.site(train.course()),
                                    choice.arrive(),
                                    Math.max(ends.first(), choice.turn().depart())));
                    return new Order(
                            train,
                            choice.action(),
                            stand,
                            choice.tooClose(),
                            choice.tooClose(),
                            Optional.empty(),
                            Optional.empty(),
                            Optional.empty(),
                            Optional.empty());
                })
                .flatMap(order -> settle(alone, List.of(order), true).orElseThrow().stream())
                .toList();
    }

    /** Puts off each train that resumes too soon, then marks those that meet a hazard. Empty if a rule stays broken. */
    private Optional<List<Order>> settle(Situation where, List<Order> hoped, boolean alone) {
        List<Order> orders = new ArrayList<>(hoped);
        List<Breach> breaches = PlanChecker.check(where, orders);
        for (Optional<Breach> early = early(breaches); early.isPresent(); early = early(breaches)) {
            int number = where.trains().indexOf(early.get().train());
            Order.Stand stand = orders.get(number).stand().orElseThrow();
            Double later = ends.higher(stand.resume());
            if (later == null) {
                return Optional.empty();
            }
            orders.set(
                    number,
                    with(orders.get(number), Optional.of(new Order.Stand(stand.site(), stand.arrive(), later)), false));
            breaches = PlanChecker.check(where, orders);
        }
        for (Breach breach : breaches) {
            int number = where.trains().indexOf(breach.train());
            if (breach.rule() == Breach.Rule.HAZARD || breach.rule() == Breach.Rule.NO_STOP) {
                orders.set(number, with(orders.get(number), orders.get(number).stand(), true));
            } else if (!alone && breach.rule() != Breach.Rule.LEFT) {
                // The twin does not trouble to flag a train that is left.
                return Optional.empty();
            }
        }
        return Optional.of(orders);
    }

    private static Optional<Breach> early(List<Breach> breaches) {
        return breaches.stream()
                .filter(breach -> breach.rule() == Breach.Rule.RESUME)
                .findFirst();
    }

    private static Order with(Order order, Optional<Order.Stand> stand, boolean exposed) {
        return new Order(
                order.train(),
                order.action(),
                stand,
                exposed || order.exposed(),
                order.tooClose(),
                order.meeting(),
                order.exposure(),
                order.waitsFor(),
                order.left());
    }
}
