package taihi.cli.planners;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import taihi.railway.Railway;
import taihi.railway.hazard.HazardWindow;
import taihi.railway.hazard.Kind;
import taihi.railway.hazard.Level;
import taihi.railway.hazard.Place;
import taihi.railway.network.SectionTraits;
import taihi.railway.network.Structure;
import taihi.railway.passenger.DayClock;
import taihi.railway.passenger.Group;
import taihi.railway.problem.Origin;
import taihi.railway.testing.TestRailway;
import taihi.railway.testing.TestWindows;

/**
 * A seeded line with every kind of track, worked from about 08:00 by a few vehicles that turn back at its ends or
 * short of them. One train, {@link #LONE}, has the line to itself at 05:00.
 */
final class RandomRailway {
    static final String LONE = "lone";

    private static final List<Set<Structure>> STRUCTURES = List.of(
            Set.of(Structure.GROUND),
            Set.of(Structure.GROUND),
            Set.of(Structure.TUNNEL),
            Set.of(Structure.VIADUCT),
            Set.of(Structure.TUNNEL, Structure.VIADUCT));

    final Random random;
    final Railway railway;

    private final int[] north;
    private final int[] seconds;

    RandomRailway(int seed) {
        random = new Random(new SplittableRandom(seed).nextLong());
        north = new int[random.nextInt(4, 8)];
        seconds = new int[north.length];
        TestRailway line = new TestRailway();
        for (int i = 0; i < north.length; i++) {
            north[i] = i == 0 ? 0 : north[i - 1] + random.nextInt(700, 3000);
            seconds[i] = i == 0 ? 0 : (north[i] - north[i - 1]) / random.nextInt(10, 20);
            line.station(name(i), 0, north[i]);
        }
        layTrack(line);
        line.train(LONE, calls(0, north.length - 1, new int[] {5 * 3600}, false));
        IntStream.range(0, random.nextInt(2, 6)).forEach(vehicle -> work(line, vehicle));
        railway = line.build();
    }

    private static String name(int station) {
        return String.valueOf((char) ('A' + station));
    }

    private void layTrack(TestRailway line) {
        int usual = List.of(1, 2, 2, 4).get(random.nextInt(4));
        for (int i = 0; i < north.length; i++) {
            switch (random.nextInt(9)) {
                case 0 -> line.platforms(name(i), random.nextInt(1, 3), 0, true);
                case 1, 2 -> line.turnback(name(i), random.nextInt(1, 3));
                case 3 -> line.sidings(name(i), 1);
                case 4 -> line.bothWays(name(i), random.nextInt(1, 4));
                default -> {}
            }
            if (i > 0) {
                line.section(
                        name(i - 1),
                        name(i),
                        new SectionTraits(
                                STRUCTURES.get(random.nextInt(STRUCTURES.size())),
                                0,
                                random.nextInt(5) == 0 ? OptionalInt.of(random.nextInt(1, 3)) : OptionalInt.empty(),
                                random.nextInt(4) == 0 ? 2 : usual,
                                random.nextInt(7) == 0));
            }
        }
    }

    private void work(TestRailway line, int vehicle) {
        int far = north.length - 1 - (random.nextInt(3) == 0 ? 1 : 0);
        boolean outward = random.nextBoolean();
        boolean express = random.nextInt(3) == 0;
        int[] clock = {8 * 3600 - 900 + vehicle * 330 + random.nextInt(120)};
        List<String> trips = new ArrayList<>();
        for (int trip = 0; trip < 3; trip++, outward = !outward) {
            trips.add("v" + vehicle + "t" + trip);
            line.train(trips.get(trip), calls(outward ? 0 : far, outward ? far : 0, clock, express));
            clock[0] += random.nextInt(120, 600);
        }
        if (random.nextBoolean()) {
            line.block(trips.toArray(String[]::new));
        }
    }

    /** Leaves the clock at the trip's end. */
    private String calls(int from, int to, int[] clock, boolean express) {
        StringJoiner calls = new StringJoiner(", ");
        int step = from < to ? 1 : -1;
        for (int i = from; i != to + step; i += step) {
            clock[0] += i == from ? 0 : seconds[Math.max(i, i - step)];
            boolean passes = express && i != from && i != to && i % 3 != 0;
            String arrives = DayClock.text(clock[0]);
            clock[0] += passes || i == to ? 0 : 20 * random.nextInt(3);
            calls.add((passes ? "(" + name(i) + ")" : name(i)) + " " + arrives + "-" + DayClock.text(clock[0]));
        }
        return calls.toString();
    }

    /** A window that starts within a quarter of an hour of the time. */
    HazardWindow window(String about, Level level, boolean mayBeArea) {
        int station = random.nextInt(north.length - 1);
        int south = north[station] + random.nextInt(-300, 1500);
        Place place = switch (random.nextInt(mayBeArea ? 5 : 3)) {
            case 0 -> {
                String one = name(random.nextInt(north.length));
                yield new Place.OnTrack(one, one);
            }
            case 1 -> new Place.OnTrack(name(station), name(station + 1));
            case 2 -> new Place.OnTrack(name(station), name(Math.min(north.length - 1, station + 2)));
            default -> TestWindows.box(-100, south + 0.5, 100, south + random.nextInt(50, 2500) + 0.5);
        };
        Instant start = TestRailway.time(about).plusSeconds(random.nextInt(-300, 900));
        Kind kind = level == Level.SLOW
                ? Kind.WIND
                : List.of(Kind.FLOOD, Kind.GUST, Kind.WIND, Kind.WIND).get(random.nextInt(4));
        int lasts = random.nextBoolean() ? random.nextInt(20, 400) : random.nextInt(400, 5000);
        return new HazardWindow(kind, place, start, start.plusSeconds(lasts), level, Optional.empty(), "seeded");
    }

    List<Group> demand() {
        return IntStream.range(0, 6)
                .mapToObj(i -> {
                    int start = 8 * 3600 + random.nextInt(1500);
                    int from = random.nextInt(north.length);
                    int to = (from + random.nextInt(1, north.length)) % north.length;
                    return new Group("g" + i, name(from), name(to), start, start, 100, List.of(), Origin.of("seeded"));
                })
                .toList();
    }
}
