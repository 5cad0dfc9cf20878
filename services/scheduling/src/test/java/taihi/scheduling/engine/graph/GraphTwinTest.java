package taihi.scheduling.engine.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static taihi.scheduling.engine.day.Events.NONE;
import static taihi.scheduling.engine.day.Events.arrival;
import static taihi.scheduling.engine.day.Events.departure;
import static taihi.scheduling.engine.day.Events.visitOf;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import taihi.railway.rules.Zone;
import taihi.scheduling.engine.RandomDays;
import taihi.scheduling.engine.Scene;
import taihi.scheduling.engine.check.Breach;
import taihi.scheduling.engine.day.ServiceDay;
import taihi.scheduling.engine.day.Working;
import taihi.scheduling.engine.day.internal.DayRestrictions;
import taihi.scheduling.engine.day.internal.DayTracks;

/** Edits, worked out only as far as they reach, beside relaxing every rule over and over until nothing moves. */
class GraphTwinTest {
    @Test
    void anUntouchedDayIsItsPlan() {
        for (int seed = 0; seed < RandomDays.SEEDS; seed++) {
            Scene scene = new RandomDays(seed).scene;
            assertThat(scene.allTimes()).as("seed %d", seed).isEqualTo(planned(scene.day));
            assertThat(scene.breaches()).as("seed %d", seed).isEmpty();
        }
    }

    @Test
    void randomEditsGiveWhatAFullPassAndTheTwinGive() {
        Set<Class<?>> taken = new HashSet<>();
        int gridlocks = 0;
        for (int seed = 0; seed < RandomDays.SEEDS; seed++) {
            RandomDays days = new RandomDays(seed);
            Scene scene = days.scene;
            EventGraph.Mark base = scene.graph.mark();
            days.addHazards();
            int[] floors = planned(scene.day);
            for (int i = 0; i < 20; i++) {
                int[] before = scene.allTimes();
                Edit edit = days.edit();
                if (!days.tryEdit(edit)) {
                    assertThat(scene.allTimes())
                            .as("seed %d, refused %s", seed, edit)
                            .isEqualTo(before);
                    continue;
                }
                taken.add(edit.getClass());
                raise(floors, edit, scene.day);
                int[] incremental = scene.allTimes();
                if (scene.graph.forbiddenWaits() > 0) {
                    // Trains that wait for each other leave one of them no place where it may, and the audit says so.
                    assertThat(scene.breaches())
                            .as("seed %d, %s", seed, edit)
                            .extracting(Breach::rule)
                            .contains(Breach.Rule.NO_STOP);
                    gridlocks++;
                    break;
                }
                int[] relaxed = relax(scene, floors);
                // A dispatcher may cancel a train where it must not stand, and is then told so.
                assertThat(scene.breaches())
                        .as("seed %d, %s", seed, edit)
                        .allMatch(
                                breach -> breach.rule() == Breach.Rule.NO_STOP && !scene.graph.runsOn(breach.visit()));
                if (!ends(relaxed) || (!Arrays.equals(incremental, relaxed) && aTrainHoldsItselfUp(scene))) {
                    // They wait for each other too, but one of them has open line where it may.
                    gridlocks++;
                    break;
                }
                assertThat(incremental).as("seed %d, %s", seed, edit).isEqualTo(relaxed);
                EventGraph.Mark edited = scene.graph.mark();
                scene.graph.passOverAll();
                assertThat(scene.allTimes()).as("seed %d, %s", seed, edit).isEqualTo(incremental);
                scene.graph.undoTo(edited);
            }
            assertEveryLateEventHasACause(scene, seed);
            scene.graph.undoTo(base);
            scene.graph.passOverAll();
            assertThat(scene.allTimes()).as("seed %d, undone", seed).isEqualTo(planned(scene.day));
        }
        assertThat(gridlocks).isLessThan(RandomDays.SEEDS / 10);
        assertThat(taken).containsExactlyInAnyOrder(Edit.class.getPermittedSubclasses());
    }

    private static void assertEveryLateEventHasACause(Scene scene, int seed) {
        for (int event = 0; event < scene.day.eventCount(); event++) {
            if (scene.graph.time(event) > scene.day.planned(event)) {
                assertThat(scene.graph.chain(event))
                        .as("seed %d", seed)
                        .isNotEmpty()
                        .noneMatch(step -> step.cause() == Cause.NOW);
            }
        }
    }

    private static int[] planned(ServiceDay day) {
        return IntStream.range(0, day.eventCount()).map(day::planned).toArray();
    }

    private static void raise(int[] floors, Edit edit, ServiceDay day) {
        if (edit instanceof Edit.Delay delay) {
            atLeast(floors, departure(delay.visit()), day.planned(departure(delay.visit())) + delay.seconds());
        } else if (edit instanceof Edit.Hold hold) {
            atLeast(floors, departure(hold.visit()), hold.untilSeconds());
        }
    }

    private static void atLeast(int[] times, int event, int time) {
        times[event] = Math.max(times[event], time);
    }

    private static int[] relax(Scene scene, int[] floors) {
        Working working = scene.graph.working();
        int[] times = IntStream.range(0, floors.length)
                .map(event -> working.isMade(visitOf(event)) ? floors[event] : NONE)
                .toArray();
        DayRestrictions restrictions = new DayRestrictions(
                scene.day, scene.hazards, scene.graph.rules().operating(), 0);
        for (int[] last = {}; !Arrays.equals(times, last) && ends(times); ) {
            last = times.clone();
            for (int event = 0; event < times.length; event++) {
                if (times[event] != NONE) {
                    for (EventGraph.Link link : scene.graph.linksInto(event)) {
                        atLeast(times, event, times[link.earlier()] + link.seconds());
                    }
                }
            }
            for (int visit = 0; visit < scene.day.visitCount(); visit++) {
                if (working.runsOn(visit)) {
                    keepOutOfSection(scene, restrictions, visit, times);
                }
                if (working.isMade(visit)) {
                    keepOutOfStation(restrictions, working, visit, times);
                }
            }
        }
        return times;
    }

    /** Whether a train is late at a station with no waiting because of one that waited for it to set out there. */
    private static boolean aTrainHoldsItselfUp(Scene scene) {
        return IntStream.range(1, scene.day.visitCount())
                .filter(visit -> !scene.day.tracks().mayWaitAt(visit) && scene.graph.runsOn(visit - 1))
                .anyMatch(visit -> scene.graph.chain(departure(visit)).stream()
                        .map(Step::event)
                        .dropWhile(event -> event != departure(visit - 1))
                        .anyMatch(event -> !scene.day.run(visitOf(event)).equals(scene.day.run(visit))));
    }

    /** A morning's trains that are still being put off on the next day would be put off for ever. */
    private static boolean ends(int[] times) {
        return Arrays.stream(times).allMatch(time -> time < 36 * 3600);
    }

    private static int running(Scene scene, int visit) {
        return scene.graph.linksInto(arrival(visit + 1)).get(0).seconds();
    }

    private static void keepOutOfSection(Scene scene, DayRestrictions restrictions, int visit, int[] times) {
        int leaves = times[departure(visit)];
        atLeast(times, arrival(visit + 1), leaves + restrictions.running(visit, leaves, running(scene, visit)));
        for (Zone zone : restrictions.passage(visit).zones()) {
            if (restrictions.isTooLate(visit, zone, leaves, times[arrival(visit + 1)])) {
                atLeast(times, departure(visit), restrictions.opens(visit, zone));
            }
        }
        if (!scene.day.tracks().mayWaitAfter(visit)) {
            setOutFor(restrictions, visit + 1, times[arrival(visit + 1)], times);
        }
    }

    private static void setOutFor(DayRestrictions restrictions, int visit, int arrives, int[] times) {
        int leaves = departure(visit - 1);
        while (times[leaves] + restrictions.running(visit - 1, times[leaves], restrictions.plannedRunning(visit - 1))
                < arrives) {
            times[leaves]++;
        }
    }

    private static void keepOutOfStation(DayRestrictions restrictions, Working working, int visit, int[] times) {
        ServiceDay day = restrictions.day();
        DayTracks tracks = day.tracks();
        int end = working.formedBy(visit);
        for (int stands : end != NONE && tracks.waitsFor(end, visit) ? List.of(visit, end) : List.of(visit)) {
            for (Zone zone : restrictions.at(stands)) {
                if (times[departure(visit)] > zone.start()) {
                    atLeast(times, arrival(stands), (int) zone.end());
                }
            }
        }
        int halt = day.planned(departure(visit)) - day.planned(arrival(visit)) + working.delaySeconds(visit);
        int arrives = times[departure(visit)] - halt;
        if (!tracks.mayWaitAt(visit) && working.runsInto(visit) && working.runsOn(visit)) {
            atLeast(times, arrival(visit), arrives);
            setOutFor(restrictions, visit, arrives, times);
        }
    }
}
