package taihi.scheduling.engine.typhoon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static taihi.scheduling.engine.day.Events.arrival;
import static taihi.scheduling.engine.day.Events.departure;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import taihi.railway.hazard.HazardWindow;
import taihi.railway.hazard.Kind;
import taihi.railway.hazard.Place;
import taihi.railway.hazard.TrackHazards;
import taihi.railway.passenger.DayClock;
import taihi.railway.passenger.Group;
import taihi.railway.passenger.Schedule;
import taihi.railway.testing.TestRailway;
import taihi.railway.testing.TestWindows;
import taihi.scheduling.engine.check.Breach;
import taihi.scheduling.engine.day.ServiceDay;
import taihi.scheduling.engine.day.Times;
import taihi.scheduling.engine.day.TrainNames;
import taihi.scheduling.engine.typhoon.check.PriceChecker;
import taihi.scheduling.engine.typhoon.check.StormChecker;
import taihi.scheduling.engine.typhoon.cost.Rides;
import taihi.scheduling.engine.typhoon.cost.Tariff;
import taihi.scheduling.engine.typhoon.cost.Travellers;
import taihi.scheduling.engine.typhoon.day.Piece;
import taihi.scheduling.engine.typhoon.day.Roster;
import taihi.scheduling.engine.typhoon.day.Storm;
import taihi.scheduling.engine.typhoon.day.StormDay;
import taihi.scheduling.engine.typhoon.day.StormPlan;
import taihi.scheduling.engine.typhoon.day.StormRules;

/** A day under a storm, to plan and read back as text. */
record Typhoon(ServiceDay day, TrackHazards hazards, StormRules rules, Tariff tariff, List<Group> groups) {
    static Typhoon of(TestRailway railway, HazardWindow... windows) {
        ServiceDay day = new ServiceDay(Schedule.of(railway.build()), TestRailway.DAY);
        TrackHazards hazards = new TrackHazards(day.network(), List.of(TestWindows.forecast(List.of(windows))));
        return new Typhoon(day, hazards, StormRules.DEFAULT, Tariff.DEFAULT, List.of());
    }

    static HazardWindow wind(String from, String to, String start, String end) {
        return TestWindows.window(Kind.WIND, new Place.OnTrack(from, to), start, end);
    }

    /** Each as "A B 08:00 90", with any alternatives after a bar: "A B 08:00 90|C 5000". */
    Typhoon demand(String... texts) {
        List<Group> all = new ArrayList<>();
        for (String text : texts) {
            String[] parts = text.split("\\|", -1);
            Group plain = taihi.scheduling.engine.Scene.group(parts[0]);
            List<Group.Alternative> others = Stream.of(parts)
                    .skip(1)
                    .map(part -> new Group.Alternative(part.substring(0, 1), Double.parseDouble(part.substring(2))))
                    .toList();
            all.add(new Group(
                    text,
                    plain.originStop(),
                    plain.destinationStop(),
                    plain.startSeconds(),
                    plain.endSeconds(),
                    plain.passengers(),
                    others,
                    plain.origin()));
        }
        return new Typhoon(day, hazards, rules, tariff, all);
    }

    Typhoon maxShift(int minutes) {
        return new Typhoon(day, hazards, new StormRules(60 * minutes, 120, 60, 180), tariff, groups);
    }

    StormDay stormDay() {
        return new StormDay(day, rules, new Storm(day, hazards, rules.operating(), 0));
    }

    Travellers travellers() {
        return new Travellers(new Rides(day, tariff), tariff, groups);
    }

    TyphoonPlanner.Result plan(int now, long work) {
        TyphoonPlanner.Result result = new TyphoonPlanner(
                        stormDay(), now, travellers(), new Budget(1, work, () -> false), standing -> {})
                .plan();
        for (StormPlan plan : List.of(
                result.plan(),
                result.baselines().cancelUnfinished(),
                result.baselines().endAtLastSafe())) {
            assertThat(breaches(plan)).as(text(plan)).isEmpty();
            assertThat(result.standing().objective()).isLessThanOrEqualTo(price(plan) + 1e-3);
        }
        assertThat(result.standing().objective()).isCloseTo(price(result.plan()), within(1e-3));
        return result;
    }

    TyphoonPlanner.Result plan() {
        return plan(0, 20_000);
    }

    double price(Times plan) {
        return new PriceChecker(travellers(), plan).total();
    }

    List<Breach> breaches(StormPlan plan) {
        return new StormChecker(day, rules, plan, hazards, 0).check();
    }

    /** As "a A 08:00 C 08:08", and for a turn "a A 08:00 C 08:08 > b C 08:12 A 08:20". A hold is "B 08:04-08:09". */
    String text(StormPlan plan) {
        return plan.rosters().stream()
                .map(roster -> roster.pieces().stream().map(this::text).collect(Collectors.joining(" > ")))
                .collect(Collectors.joining("; "));
    }

    private String text(Piece piece) {
        StringJoiner text = new StringJoiner(" ");
        text.add(day.run(piece.first()).name())
                .add(day.station(piece.first()).id())
                .add(clock(piece.starts()));
        for (int visit = piece.first() + 1; visit < piece.last(); visit++) {
            if (piece.leaves(visit) - piece.arrives(visit)
                    > day.planned(departure(visit)) - day.planned(arrival(visit))) {
                text.add(day.station(visit).id()).add(clock(piece.arrives(visit)) + "-" + clock(piece.leaves(visit)));
            }
        }
        return text.add(day.station(piece.last()).id()).add(clock(piece.ends())).toString();
    }

    private static String clock(int seconds) {
        return DayClock.text(seconds).replaceFirst(":00$", "");
    }

    /** The other way round, for plans with no holds: "a A 08:00 C > b C 08:12 A; c A 08:10 B". */
    StormPlan parse(String text) {
        TrainNames names = new TrainNames(day);
        StormDay calm = new StormDay(day, rules, new Storm(day, new TrackHazards(day.network(), List.of()), 0));
        return new StormPlan(
                day,
                Stream.of(text.split("; ", -1))
                        .map(roster -> new Roster(Stream.of(roster.split(" > ", -1))
                                .map(piece -> piece.split(" ", -1))
                                .map(words -> Piece.leaving(
                                        calm,
                                        names.visit(names.run(words[0]), words[1]),
                                        names.visit(names.run(words[0]), words[3]),
                                        DayClock.parse(words[2]).orElseThrow()))
                                .toList()))
                        .toList());
    }
}
