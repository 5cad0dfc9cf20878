package taihi.stopplanner.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import taihi.railway.Railway;
import taihi.railway.Seconds;
import taihi.railway.hazard.HazardWindow;
import taihi.railway.hazard.TrackHazards;
import taihi.railway.rules.Capacity;
import taihi.railway.rules.OperatingRules;
import taihi.railway.rules.Restrictions;
import taihi.railway.testing.TestRailway;
import taihi.railway.testing.TestWindows;
import taihi.stopplanner.engine.plan.Method;
import taihi.stopplanner.engine.plan.Order;
import taihi.stopplanner.engine.plan.Plan;
import taihi.stopplanner.engine.plan.Policy;
import taihi.stopplanner.engine.plan.Situation;

/** A railway at 08:00 under some windows, and its plans as text. */
public record Scene(Situation situation) {
    public static Scene of(TestRailway railway, HazardWindow... windows) {
        return of(railway.build(), "08:00", 0, List.of(windows));
    }

    public static Scene of(Railway railway, String at, int marginSeconds, List<HazardWindow> windows) {
        Instant now = TestRailway.time(at);
        return new Scene(new Situation(
                new Restrictions(
                        railway.network(),
                        new TrackHazards(railway.network(), List.of(TestWindows.forecast(windows))),
                        OperatingRules.DEFAULT),
                Capacity.of(railway, TestRailway.DAY),
                railway.timetable().trainsAt(now, Duration.ofHours(1)),
                List.of(),
                Seconds.of(now),
                marginSeconds,
                Map.of()));
    }

    /** A plan that has passed the checker. */
    public Plan plan(Policy policy) {
        Plan plan = Planner.plan(situation, Method.ORDERED, policy);
        assertThat(plan.breaches()).as(text(plan)).isEmpty();
        return plan;
    }

    public String orders(Policy policy) {
        return text(plan(policy));
    }

    public String orders() {
        return orders(Policy.PACK);
    }

    public String resumes() {
        return plan(Policy.PACK).orders().stream()
                .map(order -> order.stand()
                        .map(stand -> TestRailway.clock(stand.resume()))
                        .orElse("-"))
                .collect(Collectors.joining(" "));
    }

    public static String text(Plan plan) {
        return plan.orders().stream().map(Scene::text).collect(Collectors.joining("; "));
    }

    private static String text(Order order) {
        String what = switch (order.action()) {
            case RUN -> "runs";
            case HOLD -> "holds";
            case STOP_AT_STATION, STOP_AT_CROSSING ->
                "stops at " + order.stand().orElseThrow().site().id();
            case STOP_ON_LINE -> "stops " + order.stand().orElseThrow().site().name();
        };
        return order.train().tripId() + " " + what + (order.exposed() ? ", exposed" : "")
                + (order.tooClose() ? ", too close" : "");
    }
}
