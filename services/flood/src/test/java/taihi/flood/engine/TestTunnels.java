package taihi.flood.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import taihi.flood.engine.water.Flooding;
import taihi.flood.engine.water.Model;
import taihi.railway.tunnel.DepthCurve;
import taihi.railway.tunnel.Entrance;
import taihi.railway.tunnel.Profile;
import taihi.railway.tunnel.Tunnel;

/** Tunnels written as text, and random ones. */
public final class TestTunnels {
    /** The flow that puts the rails under on a slope of 1%. */
    public static final double RAIL_FLOW_M3S = 0.9289;

    private TestTunnels() {}

    /** Points such as "0 0 A; 1 -10 B pump=0.5; 2 -20": km, elevation, then a station and any settings. */
    public static Profile profile(String text) {
        List<Profile.Point> points = new ArrayList<>();
        for (String point : text.split("; ", -1)) {
            List<String> words = List.of(point.split(" ", -1));
            String station = words.size() > 2 && !words.get(2).contains("=") ? words.get(2) : "";
            points.add(new Profile.Point(
                    Math.rint(1000 * Double.parseDouble(words.get(0))),
                    Double.parseDouble(words.get(1)),
                    station,
                    station,
                    setting(words, "pump=").orElse(0),
                    setting(words, "refuge="),
                    setting(words, "signal=").isPresent()));
        }
        return new Profile(points);
    }

    private static OptionalDouble setting(List<String> words, String name) {
        return words.stream()
                .filter(word -> word.startsWith(name))
                .mapToDouble(word -> Double.parseDouble(word.substring(name.length())))
                .findFirst();
    }

    public static Tunnel tunnel(String profile, Entrance... entrances) {
        return new Tunnel(profile(profile), List.of(entrances));
    }

    /** An entrance 4 m wide whose street rises 3 cm a minute to 0.6 m. */
    public static Entrance rising(String station, double lagSeconds, double boardMetres) {
        return new Entrance(
                station,
                "1",
                4,
                lagSeconds,
                boardMetres,
                Optional.empty(),
                new DepthCurve(List.of(new DepthCurve.Sample(0, 0), new DepthCurve.Sample(1200, 0.6))));
    }

    /** An entrance that lets in this much from time 0. */
    public static Entrance steady(String station, double m3s) {
        return new Entrance(
                station,
                "1",
                m3s / (0.544 * Math.sqrt(9.81)),
                0,
                0,
                Optional.empty(),
                new DepthCurve(List.of(new DepthCurve.Sample(0, 1))));
    }

    public static Flooding flood(Tunnel tunnel, Model model, double seconds) {
        return Flooding.of(tunnel, model, seconds, Double.POSITIVE_INFINITY);
    }

    /** A few pieces of up to 3.5%, some level, with pumps, boards, lags and streets that rise and fall. */
    public static Tunnel random(Random random, int mostPieces) {
        List<Profile.Point> points = new ArrayList<>();
        List<Entrance> entrances = new ArrayList<>();
        double metres = 0;
        double elevation = 0;
        for (int i = 0, pieces = 2 + random.nextInt(mostPieces - 1); i <= pieces; i++) {
            String station = i == 1 || random.nextBoolean() ? "S" + i : "";
            points.add(new Profile.Point(
                    metres,
                    elevation,
                    station,
                    station,
                    random.nextInt(5) == 0 ? random.nextDouble() / 2 : 0,
                    OptionalDouble.empty(),
                    random.nextInt(8) == 0));
            if (i == 1 || (!station.isEmpty() && random.nextInt(3) == 0)) {
                double peak = 100 + random.nextInt(600);
                entrances.add(new Entrance(
                        station,
                        "1",
                        1 + random.nextInt(5),
                        random.nextInt(200),
                        random.nextInt(3) * 0.1,
                        Optional.empty(),
                        new DepthCurve(List.of(
                                new DepthCurve.Sample(0, 0),
                                new DepthCurve.Sample(peak, 0.2 + random.nextDouble() / 2),
                                new DepthCurve.Sample(peak + 900, random.nextDouble() / 3)))));
            }
            int length = 100 + 20 * random.nextInt(30);
            metres += length;
            elevation += random.nextInt(6) == 0 ? 0 : length * (random.nextInt(71) - 35) / 1000.0;
        }
        return new Tunnel(new Profile(points), entrances);
    }
}
