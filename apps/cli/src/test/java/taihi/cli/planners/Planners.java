package taihi.cli.planners;

import static taihi.scheduling.engine.day.Events.arrival;
import static taihi.scheduling.engine.day.Events.departure;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import taihi.railway.Railway;
import taihi.railway.Seconds;
import taihi.railway.hazard.HazardWindow;
import taihi.railway.hazard.TrackHazards;
import taihi.railway.network.Course;
import taihi.railway.passenger.Group;
import taihi.railway.passenger.Schedule;
import taihi.railway.testing.TestRailway;
import taihi.railway.testing.TestWindows;
import taihi.railway.timetable.Timeline;
import taihi.railway.timetable.Train;
import taihi.scheduling.engine.day.Rules;
import taihi.scheduling.engine.day.Run;
import taihi.scheduling.engine.day.ServiceDay;
import taihi.scheduling.engine.day.Times;
import taihi.scheduling.engine.graph.Closures;
import taihi.scheduling.engine.graph.EventGraph;
import taihi.scheduling.engine.journey.Changing;
import taihi.scheduling.engine.journey.Hops;
import taihi.scheduling.engine.load.Demand;
import taihi.scheduling.engine.load.Loading;
import taihi.scheduling.engine.load.Pricing;
import taihi.scheduling.engine.solve.Effort;
import taihi.scheduling.engine.solve.Rescheduler;
import taihi.scheduling.engine.typhoon.Budget;
import taihi.scheduling.engine.typhoon.TyphoonPlanner;
import taihi.scheduling.engine.typhoon.cost.Rides;
import taihi.scheduling.engine.typhoon.cost.Tariff;
import taihi.scheduling.engine.typhoon.cost.Travellers;
import taihi.scheduling.engine.typhoon.day.Storm;
import taihi.scheduling.engine.typhoon.day.StormDay;
import taihi.scheduling.engine.typhoon.day.StormPlan;
import taihi.scheduling.engine.typhoon.day.StormRules;
import taihi.stopplanner.api.Outlook;
import taihi.stopplanner.api.PlanOptions;
import taihi.stopplanner.engine.Planner;
import taihi.stopplanner.engine.plan.Action;
import taihi.stopplanner.engine.plan.Method;
import taihi.stopplanner.engine.plan.Order;
import taihi.stopplanner.engine.plan.Particulars;
import taihi.stopplanner.engine.plan.Plan;
import taihi.stopplanner.engine.plan.Policy;
import taihi.stopplanner.engine.plan.Situation;

/** One railway under one forecast, as each planner sees it. */
final class Planners {
    final ServiceDay day;
    final TrackHazards hazards;

    private final Railway railway;
    private final List<HazardWindow> windows;

    Planners(Railway railway, List<HazardWindow> windows) {
        this.railway = railway;
        this.windows = windows;
        day = new ServiceDay(Schedule.of(railway), TestRailway.DAY);
        hazards = new TrackHazards(railway.network(), List.of(TestWindows.forecast(windows)));
    }

    Plan stops(Instant at, Policy policy) {
        return new Outlook(railway, List.of(TestWindows.forecast(windows)))
                .plan(at, new PlanOptions(policy, Method.ORDERED, 0, 60))
                .plan();
    }

    EventGraph simulate() {
        EventGraph graph = new EventGraph(day, Rules.DEFAULT);
        graph.close(new Closures(day, hazards));
        return graph;
    }

    EventGraph reschedule(List<Group> demand) {
        EventGraph graph = simulate();
        Loading planned =
                Loading.of(new Demand(new Hops(day, Changing.DEFAULT), demand), Pricing.DEFAULT, Times.planned(day));
        Rescheduler.search(graph, Optional.of(planned), OptionalInt.empty(), new Effort(1, 30, 6, () -> false));
        return graph;
    }

    StormDay stormDay() {
        return new StormDay(day, StormRules.DEFAULT, new Storm(day, hazards, 0));
    }

    StormPlan typhoon(List<Group> demand, int work) {
        Travellers travellers = new Travellers(new Rides(day, Tariff.DEFAULT), Tariff.DEFAULT, demand);
        return new TyphoonPlanner(stormDay(), 0, travellers, new Budget(1, work, () -> false), standing -> {})
                .plan()
                .plan();
    }

    /** What the stop planner, given each train of a timetable by itself, would not let it do. */
    List<String> stopPlannerObjectsTo(Times timetable) {
        List<String> objections = new ArrayList<>();
        for (Run run : day.runs()) {
            for (int first = run.firstVisit(); first < run.lastVisit(); first++) {
                int last = first;
                while (timetable.runsOn(last)) {
                    last++;
                }
                if (last > first) {
                    judge(run, train(run, timetable, first, last), objections);
                    first = last;
                }
            }
        }
        return objections;
    }

    private void judge(Run run, Train train, List<String> objections) {
        Order order = orderFor(train, train.timeline().start() - 1, Particulars.NONE);
        if (order.action() != Action.RUN) {
            objections.add(run.name() + " meets " + order.meeting());
        }
        for (Timeline.Point point :
                train.timeline().points().subList(1, train.timeline().size() - 1)) {
            // No halt of these timetables is as long as a minute.
            if (point.depart() - point.arrive() >= 60) {
                Order kept = orderFor(
                        train, point.arrive() + 1, Particulars.NONE.pinned(OptionalDouble.of(point.chainage())));
                if (kept.exposed() && kept.exposure().isEmpty()) {
                    objections.add(run.name() + " is kept at "
                            + kept.stand().orElseThrow().site().name());
                }
            }
        }
    }

    private Order orderFor(Train train, double now, Particulars particulars) {
        Situation situation =
                new Situation(railway.network(), hazards, List.of(train), now, 0).with(Map.of(train.id(), particulars));
        return Planner.plan(situation, Method.ORDERED, Policy.PACK).orders().get(0);
    }

    /** It runs at its planned speed, and waits just outside a station for as long as it is not let in. */
    private Train train(Run run, Times times, int first, int last) {
        Course course = run.trip().course().part(first - run.firstVisit(), last - run.firstVisit());
        List<Timeline.Point> points = new ArrayList<>();
        for (int visit = first; visit <= last; visit++) {
            int chainage = course.chainage(visit - first);
            int arrives = times.time(arrival(visit));
            int leaves = times.time(departure(visit));
            if (visit > first) {
                int comes = times.time(departure(visit - 1))
                        + day.planned(arrival(visit))
                        - day.planned(departure(visit - 1));
                if (comes < arrives) {
                    points.add(new Timeline.Point(chainage - 1, comes - 0.2, arrives, true));
                }
            }
            points.add(new Timeline.Point(chainage, arrives, leaves, day.halts(visit) || leaves > arrives));
        }
        return new Train(run.name(), run.name(), "", course, new Timeline(points).shifted(Seconds.of(day.instant(0))));
    }
}
