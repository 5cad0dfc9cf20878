package taihi.scheduling.engine;

import static taihi.scheduling.engine.day.Events.NONE;
import static taihi.scheduling.engine.day.Events.departure;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import taihi.railway.hazard.HazardWindow;
import taihi.railway.hazard.Kind;
import taihi.railway.hazard.Level;
import taihi.railway.hazard.Place;
import taihi.railway.network.SectionTraits;
import taihi.railway.network.Structure;
import taihi.railway.passenger.DayClock;
import taihi.railway.passenger.Group;
import taihi.railway.passenger.TransferRule;
import taihi.railway.problem.Origin;
import taihi.railway.problem.TaihiException;
import taihi.railway.testing.TestRailway;
import taihi.scheduling.engine.day.Rules;
import taihi.scheduling.engine.day.ServiceDay;
import taihi.scheduling.engine.graph.Edit;

/**
 * Seeded small days on a ring with two branches and a line a short walk away. Times are whole minutes, so that ties
 * abound, and trains take no heed of each other, so that the plan breaks every rule somewhere.
 */
public final class RandomDays {
    public static final int SEEDS = Integer.getInteger("taihi.seeds", 300);

    private static final List<String> LINES = List.of("A B C D E F", "G C D E H", "C D E I J C D", "K L M");
    private static final List<String> SECTIONS = List.of("A B", "B C", "C D", "D E", "E F", "G C", "E H", "I J");
    private static final List<String> STATIONS = List.of("A B C D E F G H I J K L M".split(" ", -1));

    public final Random random;
    public final Scene scene;

    public RandomDays(int seed) {
        random = new Random(new SplittableRandom(seed).nextLong());
        TestRailway railway = TestRailway.railway("A B C D E F")
                .station("G", -1500, 2500)
                .station("H", -1500, 9500)
                .station("I", 2500, 8500)
                .station("J", 2500, 3500)
                .station("K", -4000, 6200)
                .station("L", 100, 6100)
                .station("M", 6000, 6200);
        for (int i = 0, count = 8 + random.nextInt(25); i < count; i++) {
            railway.train("t" + i, calls(LINES.get(i % LINES.size()), i < LINES.size()));
        }
        for (String station : STATIONS) {
            switch (random.nextInt(12)) {
                case 0, 1, 2, 3, 4, 5 -> railway.turnback(station, 1 + random.nextInt(3));
                case 6 -> railway.platforms(station, 1, 0, true);
                case 7 -> railway.sidings(station, 1);
                case 8 -> railway.turnback(station, 2).bothWays(station, 1 + random.nextInt(2));
                default -> {}
            }
        }
        int usual = List.of(1, 2, 2, 4).get(random.nextInt(4));
        for (String section : SECTIONS) {
            OptionalInt blocks = random.nextInt(4) == 0 ? OptionalInt.of(1 + random.nextInt(2)) : OptionalInt.empty();
            railway.section(
                    section.substring(0, 1),
                    section.substring(2),
                    new SectionTraits(
                            Structure.GROUND,
                            0,
                            blocks,
                            random.nextInt(5) == 0 ? 1 : random.nextInt(4) == 0 ? 2 : usual,
                            random.nextInt(12) == 0));
        }
        TransferRule[] transfers =
                Stream.generate(this::transfer).limit(random.nextInt(4)).toArray(TransferRule[]::new);
        Rules rules = new Rules(
                60 * random.nextInt(3), 30 * random.nextInt(3), 90 * random.nextInt(3), 10 * random.nextInt(3));
        scene = new Scene(railway, rules, transfers);
    }

    private String calls(String line, boolean everywhere) {
        List<String> stops = new ArrayList<>(List.of(line.split(" ", -1)));
        if (random.nextBoolean()) {
            Collections.reverse(stops);
        }
        if (!everywhere && stops.size() > 3 && random.nextInt(3) == 0) {
            stops.remove(random.nextBoolean() ? 0 : stops.size() - 1);
        }
        if (!everywhere && line.startsWith("A") && random.nextInt(3) == 0) {
            stops.remove(1 + random.nextInt(stops.size() - 2));
        }
        int time = 8 * 3600 + 60 * random.nextInt(90);
        StringJoiner calls = new StringJoiner(", ");
        for (String stop : stops) {
            int leaves = time + (random.nextInt(3) == 0 ? 60 * random.nextInt(4) : 0);
            calls.add(stop + " " + DayClock.text(time) + "-" + DayClock.text(leaves));
            time = leaves + (random.nextInt(25) == 0 ? 0 : 60 * (2 + random.nextInt(2)));
        }
        return calls.toString();
    }

    private TransferRule transfer() {
        String from = station();
        return new TransferRule(
                from,
                random.nextBoolean() ? from : station(),
                List.of(TransferRule.Type.values()).get(random.nextInt(4)),
                120 * random.nextInt(3));
    }

    private String station() {
        return STATIONS.get(random.nextInt(STATIONS.size()));
    }

    public void addHazards() {
        scene.close(Stream.generate(this::window).limit(random.nextInt(4)).toArray(HazardWindow[]::new));
    }

    private HazardWindow window() {
        String[] ends = SECTIONS.get(random.nextInt(SECTIONS.size())).split(" ", -1);
        Instant start = TestRailway.time("08:00").plusSeconds(60L * random.nextInt(80));
        Kind kind = random.nextBoolean() ? Kind.WIND : Kind.FLOOD;
        return new HazardWindow(
                kind,
                new Place.OnTrack(ends[0], ends[random.nextInt(4) == 0 ? 0 : 1]),
                start,
                start.plusSeconds(60L * (1 + random.nextInt(30))),
                kind == Kind.WIND && random.nextBoolean() ? Level.SLOW : Level.STOP,
                Optional.empty(),
                "test");
    }

    public List<Group> groups() {
        return IntStream.range(0, 5 + random.nextInt(25))
                .mapToObj(i -> {
                    int start = 8 * 3600 + 60 * random.nextInt(80);
                    int end = start + (random.nextBoolean() ? 0 : 60 * random.nextInt(30));
                    return new Group(
                            "g" + i,
                            station(),
                            station(),
                            start,
                            end,
                            1 + random.nextInt(200),
                            List.of(),
                            Origin.of("test"));
                })
                .toList();
    }

    /** Any kind of edit. It may well be one that is refused. */
    public Edit edit() {
        ServiceDay day = scene.day;
        int visit = random.nextInt(day.visitCount());
        int other = random.nextInt(day.visitCount());
        return switch (random.nextInt(10)) {
            case 0, 1 -> new Edit.Delay(visit, 30 * random.nextInt(40));
            case 2 -> new Edit.Hold(visit, day.planned(departure(visit)) + random.nextInt(900));
            case 3 -> new Edit.ChangePlatform(visit, random.nextInt(2));
            case 4 ->
                new Edit.Cancel(random.nextBoolean() ? visit : day.run(visit).firstVisit());
            case 5, 6 -> turn(visit);
            default -> {
                int behind = scene.graph.behind(visit);
                int further = behind != NONE && random.nextBoolean() ? scene.graph.behind(behind) : behind;
                yield new Edit.Swap(visit, further == NONE ? other : further);
            }
        };
    }

    private Edit turn(int visit) {
        ServiceDay day = scene.day;
        int[] returns = IntStream.range(1, day.visitCount())
                .filter(back -> visit > 0 && day.legIndex(back) == (day.legIndex(visit - 1) ^ 1))
                .toArray();
        int back = returns.length == 0 ? visit : returns[random.nextInt(returns.length)];
        return random.nextBoolean() || back == 0 || visit + 1 == day.visitCount()
                ? new Edit.TurnShort(visit, back)
                : new Edit.TurnShort(visit, back, visit + 1, back - 1);
    }

    /** Returns whether the edit was taken. */
    public boolean tryEdit(Edit edit) {
        try {
            scene.graph.apply(edit);
            return true;
        } catch (TaihiException refused) {
            return false;
        }
    }
}
