package taihi.stopplanner.engine.solve;

import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import taihi.railway.hazard.Depth;
import taihi.railway.hazard.HazardWindow;
import taihi.railway.hazard.Kind;
import taihi.railway.hazard.Place;
import taihi.railway.network.Course;
import taihi.railway.network.SectionTraits;
import taihi.railway.network.Structure;
import taihi.railway.testing.TestRailway;
import taihi.railway.testing.TestWindows;
import taihi.railway.timetable.Train;
import taihi.stopplanner.engine.Scene;
import taihi.stopplanner.engine.plan.Particulars;
import taihi.stopplanner.engine.plan.Situation;

/**
 * Small random railways: a line, a fork in either direction or a ring, with expresses, dwells and timed windows.
 * Every other one also has some of single track, four tracks, block limits,
 * slow zones, preferences, pins and earlier orders.
 */
final class RandomScenes {
    private static final List<String> TRUNK = List.of("A", "B", "C", "D", "E");
    private static final List<String> BRANCH = List.of("A", "B", "C", "X", "Y");
    private static final List<String> RING = List.of("A", "B", "C", "X", "Z", "A", "B", "C");

    private RandomScenes() {}

    static Scene scene(int seed, int trains) {
        Random random = new Random(seed * 7919L + 13);
        TestRailway railway = new TestRailway();
        Map<String, Integer> north = new HashMap<>();
        int metres = 0;
        for (String station : TRUNK) {
            railway.station(station, 0, metres);
            north.put(station, metres);
            int length = random.nextInt(450, 1000);
            if (random.nextInt(3) == 0 && !station.equals("E")) {
                railway.crossing(station + "x", 0, metres + random.nextInt(60, length - 60), random.nextInt(6) == 0);
            }
            metres += length;
        }
        railway.station("X", 700, north.get("C") + 300)
                .station("Y", 1400, north.get("C") + 700)
                .station("Z", 900, 400);
        int layout = random.nextInt(4);
        boolean rich = seed % 2 == 1;
        boolean bothWays = rich && random.nextBoolean();
        boolean fourTracks = rich && random.nextInt(3) == 0;
        List<List<String>> routes =
                layout == 0 ? List.of(TRUNK) : layout == 3 ? List.of(RING, TRUNK) : List.of(TRUNK, BRANCH);
        routes.forEach(
                route -> railway.train("survey" + String.join("", route), calls(route, 5 * 3600, false, random)));
        routes.stream()
                .flatMap(List::stream)
                .distinct()
                .filter(station -> !bothWays || random.nextBoolean())
                .forEach(station -> railway.platforms(
                        station,
                        random.nextInt(4) == 0 ? 2 : 1,
                        rich && random.nextInt(4) == 0 ? random.nextInt(-2, 3) : 0,
                        rich && random.nextInt(12) == 0));
        for (int i = 1; rich && i < TRUNK.size(); i++) {
            OptionalInt blocks = random.nextBoolean() ? OptionalInt.of(random.nextInt(1, 3)) : OptionalInt.empty();
            railway.section(
                    TRUNK.get(i - 1),
                    TRUNK.get(i),
                    new SectionTraits(
                            Structure.GROUND,
                            0,
                            blocks,
                            bothWays && random.nextInt(4) > 0 ? 1 : fourTracks ? 4 : 2,
                            false));
        }
        if (random.nextInt(4) == 0) {
            railway.section("B", "C", Structure.VIADUCT, random.nextBoolean());
        }
        int start = 8 * 3600 - random.nextInt(90) - 50 * (trains - 1);
        for (int i = 0; i < trains; i++) {
            List<String> route = new ArrayList<>(routes.get(random.nextInt(routes.size())));
            if (bothWays ? random.nextBoolean() : layout == 2) {
                Collections.reverse(route);
            }
            route = route.subList(0, route.size() - (random.nextInt(4) == 0 ? random.nextInt(3) : 0));
            railway.train("t" + i, calls(route, start, random.nextInt(4) == 0, random));
            start += random.nextInt(20, 80);
        }
        List<HazardWindow> windows = Stream.generate(() -> window(north, layout == 2, random))
                .limit(random.nextInt(1, 4))
                .collect(Collectors.toCollection(ArrayList::new));
        if (rich && random.nextInt(3) == 0) {
            windows.add(TestWindows.slow(window(north, random.nextBoolean(), random)));
        }
        Situation plain = Scene.of(railway.build(), "08:00", random.nextInt(4) == 0 ? 30 : 0, windows)
                .situation();
        Map<String, Particulars> particulars = new HashMap<>();
        plain.trains().stream()
                .filter(unused -> rich)
                .forEach(train -> particulars.put(train.id(), particulars(train, random)));
        return new Scene(plain.with(particulars));
    }

    private static Particulars particulars(Train train, Random random) {
        Course course = train.course();
        Particulars known = Particulars.NONE.doubting(random.nextInt(6) == 0 ? 40 : 0);
        int station = course.chainage(random.nextInt(course.legs().size()));
        if (random.nextInt(8) == 0) {
            known = known.pinned(OptionalDouble.of(station));
        }
        if (random.nextInt(3) == 0) {
            double chainage = random.nextBoolean() ? station : random.nextInt(course.lengthMetres());
            known = known.with(new Particulars.Given(
                    chainage, random.nextBoolean(), random.nextInt(2000), random.nextInt(5) == 0));
        }
        return random.nextInt(4) == 0 ? known.staying(random.nextInt(30, 300)) : known;
    }

    private static String calls(List<String> route, int start, boolean express, Random random) {
        List<String> calls = new ArrayList<>();
        int time = start;
        for (int i = 0; i < route.size(); i++) {
            boolean passes = express && i > 0 && i < route.size() - 1;
            int dwell = passes ? 0 : List.of(0, 20, 20, 90).get(random.nextInt(4));
            calls.add(route.get(i)
                    + (passes
                            ? ""
                            : " " + LocalTime.ofSecondOfDay(time) + "-" + LocalTime.ofSecondOfDay(time + dwell)));
            time += dwell + random.nextInt(60, 100);
        }
        return String.join(", ", calls);
    }

    /** The ends lie further apart than any trip is long, so that the twin need only try to resume at each of them. */
    private static HazardWindow window(Map<String, Integer> north, boolean southbound, Random random) {
        int far = random.nextInt(3) == 0 ? random.nextInt(4) : southbound ? random.nextInt(2) : 2 + random.nextInt(2);
        String from = TRUNK.get(far);
        int south = north.get(from) + random.nextInt(-100, 400);
        Place place = switch (random.nextInt(5)) {
            case 0 -> new Place.OnTrack(from, from);
            case 1, 2 -> new Place.OnTrack(from, TRUNK.get(far + 1));
            default -> TestWindows.box(-100, south + 0.5, 100, south + random.nextInt(30, 700) + 0.5);
        };
        String end = List.of("08:06", "09:00", "09:00", "10:00").get(random.nextInt(4));
        int start = !end.equals("08:06") && random.nextInt(5) == 0 ? 1800 : random.nextInt(-60, 300);
        Kind kind = List.of(Kind.FLOOD, Kind.FLOOD, Kind.GUST, Kind.WIND).get(random.nextInt(4));
        HazardWindow window = TestWindows.window(
                kind, place, LocalTime.of(8, 0).plusSeconds(start).toString(), end);
        return kind == Kind.FLOOD
                ? TestWindows.deep(window, Depth.of(List.of(0.2, 0.4, 2.0, 4.0).get(random.nextInt(4))))
                : window;
    }
}
