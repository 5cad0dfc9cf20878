package taihi.scheduling.engine.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static taihi.scheduling.engine.day.Events.NONE;
import static taihi.scheduling.engine.day.Events.arrival;
import static taihi.scheduling.engine.day.Events.departure;
import static taihi.scheduling.engine.day.Events.visitOf;

import java.time.Instant;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import taihi.railway.hazard.HazardWindow;
import taihi.railway.hazard.Level;
import taihi.railway.hazard.TrackHazards;
import taihi.railway.network.Section;
import taihi.scheduling.engine.RandomDays;
import taihi.scheduling.engine.Scene;
import taihi.scheduling.engine.day.ServiceDay;
import taihi.scheduling.engine.day.Working;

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
                assertThat(incremental).as("seed %d, %s", seed, edit).isEqualTo(relax(scene, floors));
                assertThat(scene.breaches()).as("seed %d, %s", seed, edit).isEmpty();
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
        for (int[] last = {}; !Arrays.equals(times, last); ) {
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
                    keepOutOfSection(scene, visit, times);
                }
                if (working.isMade(visit)) {
                    keepOutOfStation(scene, working, visit, times);
                }
            }
        }
        return times;
    }

    private static int running(Scene scene, int visit) {
        return scene.graph.linksInto(arrival(visit + 1)).get(0).seconds();
    }

    /** Slow zones are driven through second by second. */
    private static void keepOutOfSection(Scene scene, int visit, int[] times) {
        Section section = scene.day.leg(visit).section();
        List<HazardWindow> windows = scene.hazards.on(section).stream()
                .map(TrackHazards.Stretch::window)
                .toList();
        int time = times[departure(visit)];
        for (double done = 0; done < 1 - 1e-9 && !windows.isEmpty(); time++) {
            Instant now = scene.day.instant(time);
            boolean slow = windows.stream()
                    .anyMatch(w -> w.level() == Level.SLOW && !now.isBefore(w.start()) && now.isBefore(w.end()));
            double seconds = Math.max(running(scene, visit), slow ? section.lengthMetres() / (25 / 3.6) : 0);
            if (seconds == 0) {
                break;
            }
            done += 1 / seconds;
        }
        atLeast(times, arrival(visit + 1), time);
        for (HazardWindow window : windows) {
            if (window.level() == Level.STOP && times[arrival(visit + 1)] > scene.day.seconds(window.start())) {
                atLeast(times, departure(visit), scene.day.seconds(window.end()));
            }
        }
    }

    private static void keepOutOfStation(Scene scene, Working working, int visit, int[] times) {
        for (HazardWindow window : scene.hazards.at(scene.day.station(visit))) {
            int start = scene.day.seconds(window.start());
            int end = scene.day.seconds(window.end());
            boolean leavesInside = working.runsOn(visit) && times[departure(visit)] >= start;
            boolean staysOut = window.kind().forbidsStanding()
                    ? leavesInside || times[departure(visit)] > start
                    : working.runsInto(visit) && times[arrival(visit)] > start;
            if (window.level() == Level.STOP && leavesInside) {
                atLeast(times, departure(visit), end);
            }
            if (window.level() == Level.STOP && staysOut) {
                atLeast(times, arrival(visit), end);
                if (working.runsInto(visit)) {
                    atLeast(times, departure(visit - 1), end - running(scene, visit - 1));
                }
            }
        }
    }
}
