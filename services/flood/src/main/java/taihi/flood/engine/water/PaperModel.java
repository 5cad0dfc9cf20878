package taihi.flood.engine.water;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import taihi.railway.geo.Span;
import taihi.railway.tunnel.Entrance;
import taihi.railway.tunnel.Profile;
import taihi.railway.tunnel.Tunnel;

/**
 * The paper's model: a station's inflow, less the pumps, runs down to the next sag, everywhere at once, and the rails
 * are under where Manning's formula makes it deep enough.
 */
final class PaperModel {
    private static final double PRECISION_SECONDS = 1e-4;

    /** The entrances and pumps that bear on one piece of track. */
    private static final class Flow {
        final List<Entrance> entrances = new ArrayList<>();
        final Set<Integer> pumps = new TreeSet<>();
    }

    private final Profile profile;
    private final double horizonSeconds;
    private final List<Closure> closures = new ArrayList<>();
    private final List<Span> unanswered = new ArrayList<>();

    PaperModel(Tunnel tunnel, double horizonSeconds) {
        profile = tunnel.profile();
        this.horizonSeconds = horizonSeconds;
        Map<Integer, Flow> flows = new TreeMap<>();
        Map<String, List<Entrance>> stations = tunnel.entrances().stream()
                .collect(Collectors.groupingBy(Entrance::station, LinkedHashMap::new, Collectors.toList()));
        stations.forEach((name, entrances) -> {
            int point = profile.indexOf(name).orElseThrow();
            // From a crest the paper does not say which way the water goes, so each way is taken to get it all.
            boolean back = runDown(point, -1, entrances, flows);
            boolean on = runDown(point, 1, entrances, flows);
            if (!back && !on) {
                closeSag(point, entrances);
            }
        });
        flows.forEach(this::closePiece);
    }

    List<Closure> closures() {
        return closures;
    }

    /** Level track that water reaches, where the formula divides by a slope of zero. */
    List<Span> unanswered() {
        return Span.merged(unanswered, 0);
    }

    private boolean runDown(int station, int way, List<Entrance> entrances, Map<Integer, Flow> flows) {
        int sag = profile.footOf(station, way);
        List<Integer> run = IntStream.rangeClosed(Math.min(station, sag), Math.max(station, sag))
                .boxed()
                .toList();
        List<Integer> pumps = run.stream().filter(point -> pumpM3s(point) > 0).toList();
        for (int piece : run.subList(0, run.size() - 1)) {
            Flow flow = flows.computeIfAbsent(piece, unused -> new Flow());
            flow.entrances.addAll(entrances);
            flow.pumps.addAll(pumps);
        }
        return sag != station;
    }

    private void closePiece(int piece, Flow flow) {
        double slope = Math.abs(profile.gradient(piece));
        double pumped = flow.pumps.stream().mapToDouble(this::pumpM3s).sum();
        firstTimeAbove(flow.entrances, pumped + railFlowM3s(slope)).ifPresent(seconds -> {
            if (slope == 0) {
                unanswered.add(new Span(profile.metres(piece), profile.metres(piece + 1)));
            } else {
                closures.add(new Closure(profile.metres(piece), profile.metres(piece + 1), seconds));
            }
        });
    }

    /** At a station in a sag the water goes nowhere. The formula is put to the gentler slope beside it. */
    private void closeSag(int point, List<Entrance> entrances) {
        double slope = IntStream.of(point - 1, point)
                .filter(piece -> piece >= 0 && piece < profile.points().size() - 1)
                .mapToDouble(piece -> Math.abs(profile.gradient(piece)))
                .min()
                .orElseThrow();
        firstTimeAbove(entrances, pumpM3s(point) + railFlowM3s(slope))
                .ifPresent(seconds -> closures.add(new Closure(profile.metres(point), profile.metres(point), seconds)));
    }

    private double pumpM3s(int point) {
        return profile.points().get(point).pumpM3s();
    }

    private static double railFlowM3s(double slope) {
        return Hydraulics.conveyance(Hydraulics.RAIL_METRES) * Math.sqrt(slope);
    }

    /** Between two samples the inflow is convex, so it can pass the limit there only if it ends above it. */
    private OptionalDouble firstTimeAbove(List<Entrance> entrances, double limitM3s) {
        double[] times = DoubleStream.concat(
                        entrances.stream()
                                .flatMapToDouble(entrance -> entrance.street().samples().stream()
                                        .mapToDouble(sample -> sample.seconds() + entrance.lagSeconds())),
                        DoubleStream.of(horizonSeconds))
                .filter(seconds -> seconds <= horizonSeconds)
                .sorted()
                .distinct()
                .toArray();
        for (int i = 1; i < times.length; i++) {
            double low = times[i - 1];
            double high = times[i] - PRECISION_SECONDS;
            if (Hydraulics.inflowM3s(entrances, low + PRECISION_SECONDS) > limitM3s) {
                return OptionalDouble.of(low);
            }
            if (Hydraulics.inflowM3s(entrances, high) > limitM3s) {
                while (high - low > PRECISION_SECONDS) {
                    double middle = (low + high) / 2;
                    if (Hydraulics.inflowM3s(entrances, middle) > limitM3s) {
                        high = middle;
                    } else {
                        low = middle;
                    }
                }
                return OptionalDouble.of(low);
            }
        }
        return OptionalDouble.empty();
    }
}
