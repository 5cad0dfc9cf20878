package taihi.stopplanner.engine.solve;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import taihi.railway.network.Course;
import taihi.railway.network.Leg;
import taihi.railway.rules.Restriction;
import taihi.railway.rules.Way;
import taihi.railway.timetable.Train;
import taihi.stopplanner.engine.plan.Action;
import taihi.stopplanner.engine.plan.Meeting;
import taihi.stopplanner.engine.plan.Order;
import taihi.stopplanner.engine.plan.Particulars;
import taihi.stopplanner.engine.plan.Situation;

/** Tests the places where trains are between trips: the last station, and the first where a trip is held. */
public final class Stays {
    private Stays() {}

    /**
     * The situation with the stay of each train that ends near a window: until its next trip leaves, or where that
     * cannot run clear, until it could. The next trip's own stay counts, so the latest are worked out first.
     */
    public static Situation of(Situation given) {
        Map<String, Particulars> particulars = new HashMap<>(given.particulars());
        Situation situation = given.with(particulars);
        List<Train> latestFirst = given.trains().stream()
                .filter(train -> given.of(train).next().isPresent() && endsNearAWindow(given, train))
                .sorted(Comparator.comparingDouble(train -> -train.timeline().end()))
                .toList();
        List<Way> ways = latestFirst.parallelStream()
                .map(train -> given.wayAhead(given.of(train).next().orElseThrow()))
                .toList();
        for (int i = 0; i < latestFirst.size(); i++) {
            Train train = latestFirst.get(i);
            Train next = situation.of(train).next().orElseThrow();
            HazardsAhead ahead = new HazardsAhead(situation, next, ways.get(i));
            double leaves = ahead.firstMeeting().isEmpty() ? next.timeline().leaves(0) : ahead.resume(0, given.now());
            particulars.put(
                    train.id(),
                    situation
                            .of(train)
                            .staying(Math.max(0, leaves - train.timeline().end())));
        }
        return situation;
    }

    private static boolean endsNearAWindow(Situation situation, Train train) {
        Course course = train.course();
        int last = course.legs().size();
        for (int i = course.stationBefore(
                        course.lengthMetres() - situation.rules().trainMetres());
                i <= last;
                i++) {
            if (!situation.restrictions().at(course.station(i)).isEmpty()) {
                return true;
            }
            for (Restriction stretch :
                    i < last ? situation.restrictions().on(course.legs().get(i).section()) : List.<Restriction>of()) {
                Leg leg = course.legs().get(i);
                double far =
                        course.chainage(i) + Math.max(leg.orient(stretch.fromMetres()), leg.orient(stretch.toMetres()));
                if (far + situation.rules().trainMetres() > course.lengthMetres()) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The orders, each with the window that reaches its train where it is held or its trip ends. */
    static List<Order> flagged(List<Order> orders, List<Candidate> trains) {
        Map<String, Double> heldUntil = new HashMap<>();
        for (Order order : orders) {
            if (order.action() == Action.HOLD) {
                heldUntil.put(order.train().id(), order.stand().orElseThrow().resume());
            }
        }
        List<Order> flagged = new ArrayList<>(orders.size());
        for (int i = 0; i < orders.size(); i++) {
            Order order = orders.get(i);
            Candidate train = trains.get(i);
            Optional<Meeting> left = Optional.empty();
            if (order.action() == Action.HOLD) {
                left = train.hazards
                        .meetingWhileStanding(0, order.train().timeline().start(), true)
                        .filter(meeting ->
                                meeting.time() < order.stand().orElseThrow().resume());
            } else if (order.action() == Action.RUN) {
                double leaves = train.particulars
                        .next()
                        .map(next -> heldUntil.getOrDefault(
                                next.id(), next.timeline().leaves(0)))
                        .orElse(Double.POSITIVE_INFINITY);
                left = train.hazards
                        .meetingDuringStay()
                        .or(() -> train.hazards.meetingAtEnd().filter(meeting -> meeting.time() < leaves));
            }
            flagged.add(left.isEmpty() ? order : order.leftIn(left));
        }
        return flagged;
    }
}
