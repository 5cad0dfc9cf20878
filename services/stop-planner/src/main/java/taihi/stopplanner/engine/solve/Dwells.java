package taihi.stopplanner.engine.solve;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import taihi.railway.network.Course;
import taihi.railway.rules.Road;
import taihi.railway.timetable.Timeline;
import taihi.railway.timetable.Train;
import taihi.stopplanner.engine.plan.Situation;

/** The platforms that running trains take for their ordinary halts. */
final class Dwells {
    private final Map<Integer, List<Turn>> byBerths = new HashMap<>();

    Dwells(Situation situation) {
        for (int number = 0; number < situation.trains().size(); number++) {
            Train train = situation.trains().get(number);
            Course course = train.course();
            Road road = situation.capacity().road(course);
            for (int i = 0; i < train.timeline().size() - 1 && train.hasStarted(situation.now()); i++) {
                Timeline.Point point = train.timeline().point(i);
                if (point.depart() > Math.max(point.arrive(), situation.now())) {
                    byBerths.computeIfAbsent(
                                    road.berths(course.stationBefore(point.chainage())), unused -> new ArrayList<>())
                            .add(new Turn(point.arrive(), point.depart(), number));
                }
            }
        }
    }

    /** The numbers of the trains that stand at the spot when this one gets there. */
    List<Integer> found(Spot spot, Turn turn) {
        if (!spot.isStation()) {
            return List.of();
        }
        List<Integer> found = List.of();
        for (Turn other : byBerths.getOrDefault(spot.track(), List.of())) {
            if (other.arrive() < turn.arrive() && turn.arrive() < other.depart()) {
                found = found.isEmpty() ? new ArrayList<>() : found;
                found.add(other.train());
            }
        }
        return found;
    }
}
