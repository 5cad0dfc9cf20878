package taihi.scheduling.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static taihi.scheduling.engine.day.Events.arrival;
import static taihi.scheduling.engine.day.Events.departure;
import static taihi.scheduling.engine.day.Events.visitOf;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import taihi.railway.hazard.HazardWindow;
import taihi.railway.hazard.TrackHazards;
import taihi.railway.passenger.DayClock;
import taihi.railway.passenger.Group;
import taihi.railway.passenger.Schedule;
import taihi.railway.passenger.TransferRule;
import taihi.railway.problem.Origin;
import taihi.railway.testing.TestRailway;
import taihi.railway.testing.TestWindows;
import taihi.scheduling.engine.check.Breach;
import taihi.scheduling.engine.check.WorkingChecker;
import taihi.scheduling.engine.day.Rules;
import taihi.scheduling.engine.day.Run;
import taihi.scheduling.engine.day.ServiceDay;
import taihi.scheduling.engine.day.TrainNames;
import taihi.scheduling.engine.day.Working;
import taihi.scheduling.engine.graph.Closures;
import taihi.scheduling.engine.graph.Edit;
import taihi.scheduling.engine.graph.EventGraph;
import taihi.scheduling.engine.journey.Changing;
import taihi.scheduling.engine.journey.Hops;
import taihi.scheduling.engine.load.Demand;

/** A small day to edit and read back as text. */
public final class Scene {
    public final ServiceDay day;
    public final EventGraph graph;
    public final TrainNames names;
    public TrackHazards hazards;

    public Scene(TestRailway railway) {
        this(railway, Rules.DEFAULT);
    }

    public Scene(TestRailway railway, Rules rules, TransferRule... transfers) {
        this(new ServiceDay(new Schedule(railway.build(), Map.of(), List.of(transfers)), TestRailway.DAY), rules);
    }

    public Scene(ServiceDay day, Rules rules) {
        this.day = day;
        graph = new EventGraph(day, rules);
        names = new TrainNames(day);
        hazards = new TrackHazards(day.network(), List.of());
    }

    public static int clock(String text) {
        return DayClock.parse(text).orElseThrow();
    }

    /** "A B 08:00 08:30 90", or "A B 08:00 90" for all at once. */
    public static Group group(String text) {
        String[] words = text.split(" ", -1);
        return new Group(
                text,
                words[0],
                words[1],
                clock(words[2]),
                clock(words[words.length - 2]),
                Double.parseDouble(words[words.length - 1]),
                List.of(),
                Origin.of("test"));
    }

    public int visit(String train, String stop) {
        return names.visit(names.run(train), stop);
    }

    public Scene delay(String train, String stop, int seconds) {
        return edit(new Edit.Delay(visit(train, stop), seconds));
    }

    public Scene swap(String train, String other, String stop) {
        return edit(new Edit.Swap(visit(train, stop), visit(other, stop)));
    }

    public Scene edit(Edit edit) {
        graph.apply(edit);
        assertSound();
        return this;
    }

    public Scene close(HazardWindow... windows) {
        hazards = new TrackHazards(day.network(), List.of(TestWindows.forecast(List.of(windows))));
        graph.close(new Closures(day, hazards, graph.rules().operating()));
        assertSound();
        return this;
    }

    /** Trains that wait for each other may leave one of them no place where it may wait. The audit must then say so. */
    private void assertSound() {
        assertThat(breaches())
                .filteredOn(breach -> graph.forbiddenWaits() == 0 || breach.rule() != Breach.Rule.NO_STOP)
                .isEmpty();
    }

    public List<Breach> breaches() {
        return new WorkingChecker(day, graph.rules(), graph.working()).check(hazards);
    }

    public Demand demand(String... groups) {
        return new Demand(
                new Hops(day, Changing.DEFAULT),
                Stream.of(groups).map(Scene::group).toList());
    }

    /** As the train was written: "A 08:00, B 08:04-08:05". */
    public String times(String train) {
        Run run = names.run(train);
        Working working = graph.working();
        return IntStream.rangeClosed(run.firstVisit(), run.lastVisit())
                .filter(working::isMade)
                .mapToObj(visit -> {
                    int arrives = graph.time(arrival(visit));
                    int leaves = working.runsOn(visit) ? graph.time(departure(visit)) : arrives;
                    return day.station(visit).id() + " " + text(arrives)
                            + (leaves == arrives ? "" : "-" + text(leaves));
                })
                .collect(Collectors.joining(", "));
    }

    private static String text(int seconds) {
        return DayClock.text(seconds).replaceFirst(":00$", "");
    }

    /** Why the train is late at its end: "DELAY a A, HEADWAY b A". */
    public String why(String train) {
        return graph.chain(arrival(names.run(train).lastVisit())).stream()
                .filter(step -> !step.isCarried())
                .map(step -> step.cause() + " " + day.run(visitOf(step.event())).name() + " "
                        + day.station(visitOf(step.event())).id())
                .collect(Collectors.joining(", "));
    }

    public int[] allTimes() {
        return IntStream.range(0, day.eventCount()).map(graph::time).toArray();
    }
}
