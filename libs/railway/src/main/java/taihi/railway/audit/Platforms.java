package taihi.railway.audit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import taihi.railway.audit.TrainPath.Ending;
import taihi.railway.rules.Capacity;
import taihi.railway.rules.Occupation;
import taihi.railway.rules.OperatingRules;
import taihi.railway.rules.Resource;
import taihi.railway.rules.Road;

/** Counts the trains that a timetable has at each station's platforms and in its sidings. */
final class Platforms {
    private record Use(int path, double chainage, Occupation time, boolean parked) {}

    private final List<TrainPath> paths;
    private final Capacity capacity;
    private final OperatingRules rules;
    private final Map<Resource, List<Use>> uses = new LinkedHashMap<>();

    Platforms(List<TrainPath> paths, Capacity capacity, OperatingRules rules) {
        this.paths = paths;
        this.capacity = capacity;
        this.rules = rules;
    }

    List<Violation> check() {
        // Where every train runs as usual there is nothing to find.
        BitSet changed = new BitSet();
        for (TrainPath path : paths) {
            Road road = capacity.road(path.course());
            for (int i = path.firstStation();
                    i <= path.lastStation() && !path.actual().equals(path.usual());
                    i++) {
                changed.set(road.platforms(i));
            }
            if (path.stay().until() != path.stay().usuallyUntil()) {
                changed.set(road.platforms(path.lastStation()));
            }
        }
        for (int number = 0; number < paths.size() && !changed.isEmpty(); number++) {
            TrainPath path = paths.get(number);
            Road road = capacity.road(path.course());
            for (int i = path.firstStation(); i < path.lastStation(); i++) {
                if (changed.get(road.platforms(i))) {
                    addCall(number, i, road.platforms(i));
                }
            }
            if (changed.get(road.platforms(path.lastStation()))) {
                addStay(number, road.platforms(path.lastStation()));
            }
        }
        List<Violation> violations = new ArrayList<>();
        uses.forEach((resource, all) -> count(resource, all, violations));
        return violations;
    }

    /** A train that comes in takes a track for a second at least. */
    private void addCall(int number, int station, int platforms) {
        TrainPath path = paths.get(number);
        double chainage = path.course().chainage(station);
        double arrives = path.actual().reaches(chainage);
        double freed = path.actual().leaves(chainage)
                + capacity.clearing(platforms, path.usual().leaves(chainage), rules);
        Occupation time = new Occupation(arrives, station == 0 ? freed : Math.max(freed, arrives + 1));
        add(Resource.platforms(platforms), new Use(number, chainage, time, false));
    }

    private void addStay(int number, int platforms) {
        TrainPath path = paths.get(number);
        TrainPath.Stay stay = path.stay();
        double chainage = path.lastChainage();
        double arrives = path.actual().end();
        double until = stay.until() + capacity.clearing(platforms, stay.usuallyUntil(), rules);
        if (stay.ending() == Ending.TURNS_BACK && capacity.room(Resource.sidings(platforms)) > 0) {
            double shunts = path.actual().point(path.actual().size() - 1).depart();
            add(Resource.sidings(platforms), new Use(number, chainage, new Occupation(shunts, stay.until()), false));
            until = Math.max(
                    arrives + 1,
                    shunts + capacity.clearing(platforms, path.usual().end(), rules));
        } else if (stay.ending() != Ending.PUT_AWAY && goesOnFrom(stay, platforms)) {
            until = paths.get(stay.next().orElseThrow()).actual().start();
        } else if (stay.ending() == Ending.PUT_AWAY || stay.ending() == Ending.PARKED) {
            until = Math.max(until, arrives + 1);
        }
        add(
                Resource.platforms(platforms),
                new Use(number, chainage, new Occupation(arrives, until), stay.ending() == Ending.PARKED));
    }

    /** Whether the next trip starts from the same platforms, and so takes the track over. */
    private boolean goesOnFrom(TrainPath.Stay stay, int platforms) {
        if (stay.next().isEmpty()) {
            return false;
        }
        TrainPath next = paths.get(stay.next().getAsInt());
        return capacity.road(next.course()).platforms(next.firstStation()) == platforms;
    }

    private void add(Resource resource, Use use) {
        if (use.time.from() < use.time.until()) {
            uses.computeIfAbsent(resource, unused -> new ArrayList<>()).add(use);
        }
    }

    private void count(Resource resource, List<Use> all, List<Violation> violations) {
        int room = capacity.room(resource);
        int unseen = resource.kind() == Resource.Kind.PLATFORMS ? room - capacity.tracks(resource.number()) : 0;
        all.sort(Comparator.comparingDouble(use -> use.time.from()));
        List<Use> present = new ArrayList<>();
        for (Use use : all) {
            present.removeIf(other -> other.time.until() <= use.time.from());
            present.add(use);
            if (present.size() + unseen * present.stream().filter(Use::parked).count() > room) {
                String what = resource.kind() == Resource.Kind.PLATFORMS ? "platform" : "siding";
                violations.add(new Violation(
                        Violation.Rule.PLATFORM,
                        use.path,
                        use.chainage,
                        "finds no free " + what + " behind "
                                + paths.get(present.get(0).path).name()));
            }
        }
    }
}
