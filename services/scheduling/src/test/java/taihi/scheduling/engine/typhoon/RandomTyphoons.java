package taihi.scheduling.engine.typhoon;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.stream.Stream;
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
import taihi.scheduling.engine.typhoon.cost.Tariff;
import taihi.scheduling.engine.typhoon.day.StormRules;

/** Seeded days on a line with a branch and a line a short walk away. Trains take no heed of each other. */
final class RandomTyphoons {
    private static final List<String> LINES = List.of("A B C D", "E B C", "B C D", "F G", "A B C");
    private static final List<String> SECTIONS = List.of("A B", "B C", "C D", "E B", "F G");
    private static final int START = 8 * 3600;

    private final Random random;
    private final int unit;
    private final int span;
    private final Set<String> used = new TreeSet<>();
    private final Set<String> joined = new HashSet<>();

    private RandomTyphoons(int seed, int unit, int span) {
        random = new Random(new SplittableRandom(seed).nextLong());
        this.unit = unit;
        this.span = span;
    }

    /** Three or four trains whose times are a few seconds, so that every second of every shift can be tried. */
    static Typhoon tiny(int seed) {
        RandomTyphoons days = new RandomTyphoons(seed, 1, 9);
        return days.make(3 + days.random.nextInt(2), 1);
    }

    /** In whole minutes or in odd seconds. */
    static Typhoon busy(int seed, int trains) {
        return new RandomTyphoons(seed, seed % 2 == 0 ? 60 : 47, 5 * trains).make(trains, 1 + seed % 9);
    }

    private Typhoon make(int trains, int shift) {
        // At this scale a slow zone costs about as much as a section takes.
        double apart = 25.0 * unit;
        TestRailway railway = TestRailway.railway("A")
                .station("B", 0, apart)
                .station("C", 0, 2 * apart)
                .station("D", 0, 3 * apart)
                .station("E", -apart / 2, 0)
                .station("F", unit, 2 * apart)
                .station("G", apart, 2 * apart);
        for (int i = 0; i < trains; i++) {
            railway.train("t" + i, calls(LINES.get(random.nextInt(unit == 1 && i < 2 ? 3 : LINES.size())), i));
        }
        if (random.nextInt(3) == 0) {
            railway.block("t0", "t1");
        }
        for (String station : used) {
            switch (random.nextInt(6)) {
                case 0 -> railway.platforms(station, 1 + random.nextInt(2), 0, random.nextBoolean());
                case 1, 2, 3 -> railway.turnback(station, 1 + random.nextInt(2));
                case 4 ->
                    railway.turnback(station, 2)
                            .bothWays(station, 1 + random.nextInt(2))
                            .sidings(station, random.nextInt(2));
                default -> {}
            }
        }
        List<String> sections = SECTIONS.stream().filter(joined::contains).toList();
        sections.forEach(section -> railway.section(section.substring(0, 1), section.substring(2), traits()));
        Typhoon day = Typhoon.of(
                railway,
                Stream.generate(() -> window(sections))
                        .limit(1 + random.nextInt(2))
                        .toArray(HazardWindow[]::new));
        StormRules rules = new StormRules(
                unit * shift, unit * random.nextInt(3), unit * random.nextInt(2), unit * random.nextInt(3), 10 * unit);
        Tariff tariff = new Tariff(
                List.of(0.0, 0.75, 2.0, 2.0, 3.0).get(random.nextInt(5)),
                unit * random.nextInt(3),
                2 * unit,
                unit * (1 + random.nextInt(5)));
        return new Typhoon(
                day.day(),
                day.hazards(),
                rules,
                tariff,
                Stream.generate(this::group).limit(2L * trains).toList());
    }

    private SectionTraits traits() {
        return new SectionTraits(
                random.nextInt(5) == 0 ? Structure.TUNNEL : Structure.GROUND,
                0,
                random.nextInt(5) == 0 ? OptionalInt.of(1) : OptionalInt.empty(),
                List.of(1, 2, 2, 2, 4).get(random.nextInt(5)),
                false);
    }

    private String calls(String line, int number) {
        List<String> stops = new ArrayList<>(List.of(line.split(" ", -1)));
        if (number > 1 && stops.size() == 4 && joined.containsAll(SECTIONS.subList(0, 3)) && random.nextBoolean()) {
            stops.remove(1 + random.nextInt(2));
        }
        for (int i = 1; i < stops.size(); i++) {
            joined.add(stops.get(i - 1) + " " + stops.get(i));
        }
        used.addAll(stops);
        if (number == 1 || (number > 1 && random.nextBoolean())) {
            Collections.reverse(stops);
        }
        int time = START + unit * random.nextInt(span);
        StringJoiner calls = new StringJoiner(", ");
        for (String stop : stops) {
            int leaves = time + (random.nextInt(3) == 0 ? unit : 0);
            calls.add(stop + " " + DayClock.text(time) + "-" + DayClock.text(leaves));
            time = leaves + unit * (random.nextInt(30) == 0 ? 0 : 2 + random.nextInt(2));
        }
        return calls.toString();
    }

    private HazardWindow window(List<String> sections) {
        String[] ends = sections.get(random.nextInt(sections.size())).split(" ", -1);
        Instant start = TestRailway.time("08:00").plusSeconds((long) unit * random.nextInt(span + 3));
        boolean flood = random.nextInt(4) == 0;
        return new HazardWindow(
                flood ? Kind.FLOOD : Kind.WIND,
                new Place.OnTrack(ends[0], ends[random.nextInt(5) == 0 ? 0 : 1]),
                start,
                start.plusSeconds((long) unit * (1 + random.nextInt(2 * span))),
                !flood && random.nextInt(5) == 0 ? Level.SLOW : Level.STOP,
                Optional.empty(),
                "test");
    }

    private Group group() {
        int start = START + unit * (random.nextInt(span + 2) - 2);
        return new Group(
                "g",
                station(),
                station(),
                start,
                start + unit * (random.nextInt(3) == 0 ? random.nextInt(span) : 0),
                1 + random.nextInt(40),
                Stream.generate(() -> new Group.Alternative(station(), random.nextInt(2000) / 2.0))
                        .limit(random.nextInt(3) / 2)
                        .toList(),
                Origin.of("test"));
    }

    private String station() {
        return List.copyOf(used).get(random.nextInt(used.size()));
    }
}
