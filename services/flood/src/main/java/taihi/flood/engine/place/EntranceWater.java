package taihi.flood.engine.place;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import taihi.flood.engine.water.Flooding;
import taihi.railway.hazard.AreaWindows;
import taihi.railway.hazard.Forecast;
import taihi.railway.tunnel.Entrance;
import taihi.railway.tunnel.Tunnel;

/** The street water at each entrance of one tunnel that takes it from forecasts, by the entrance's name. */
public record EntranceWater(Map<String, List<StreetWater>> byEntrance) {
    public static final EntranceWater NONE = new EntranceWater(Map.of());

    /** Water is followed from this long before the time asked about to this long after it. */
    private static final long REACH_SECONDS = 24 * 3600;

    /** After the streets have drained, water still runs down the tunnel. */
    private static final long DRAIN_SECONDS = 3600;

    public static EntranceWater forecast(Tunnel tunnel, List<Forecast> forecasts) {
        AreaWindows windows = new AreaWindows(
                forecasts.stream().flatMap(each -> each.windows().stream()).toList());
        return new EntranceWater(tunnel.entrances().stream()
                .collect(Collectors.toMap(
                        Entrance::name, entrance -> StreetWater.at(entrance, windows), EntranceWater::both)));
    }

    private static List<StreetWater> both(List<StreetWater> some, List<StreetWater> others) {
        return StreetWater.deepest(Stream.concat(some.stream(), others.stream()).toList());
    }

    /** The deeper of the two at each entrance and time. */
    public EntranceWater with(EntranceWater other) {
        Map<String, List<StreetWater>> all = new TreeMap<>(byEntrance);
        other.byEntrance.forEach((name, waters) -> all.merge(name, waters, EntranceWater::both));
        return new EntranceWater(all);
    }

    /** What has come by now, as far back as water is followed. */
    public EntranceWater past(Instant now) {
        return within(now.getEpochSecond() - REACH_SECONDS, now.getEpochSecond());
    }

    /** Without the water that was over by then. */
    public EntranceWater lastingTo(Instant time) {
        return each(water -> Optional.of(water).filter(it -> it.untilEpochSecond() > time.getEpochSecond()));
    }

    private EntranceWater within(long from, long until) {
        return each(water -> water.within(from, until));
    }

    private EntranceWater each(Function<StreetWater, Optional<StreetWater>> change) {
        Map<String, List<StreetWater>> changed = new TreeMap<>();
        byEntrance.forEach((name, waters) -> changed.put(
                name,
                waters.stream().flatMap(water -> change.apply(water).stream()).toList()));
        return new EntranceWater(changed);
    }

    /** The moment nearest the given one at which the water has begun and is not over; that one, if there is no water. */
    public Instant nearest(Instant time) {
        long second = time.getEpochSecond();
        return byEntrance.values().stream()
                .flatMap(List::stream)
                .map(water -> Math.max(water.fromEpochSecond(), Math.min(water.untilEpochSecond(), second)))
                .min(Comparator.comparingLong(each -> Math.abs(each - second)))
                .map(Instant::ofEpochSecond)
                .orElse(time);
    }

    /** The tunnel with this water at its entrances, in seconds from {@code zero}. */
    public Tunnel into(Tunnel tunnel, Instant zero) {
        EntranceWater near = within(zero.getEpochSecond() - REACH_SECONDS, zero.getEpochSecond() + 2 * REACH_SECONDS);
        return new Tunnel(
                tunnel.profile(),
                tunnel.entrances().stream()
                        .map(entrance -> entrance.place().isEmpty()
                                ? entrance
                                : entrance.withStreet(StreetWater.curve(
                                        near.byEntrance.getOrDefault(entrance.name(), List.of()), zero)))
                        .toList());
    }

    /** How far to follow the water of a tunnel that {@link #into} has filled. */
    public static double horizonSeconds(Tunnel filled) {
        return Math.min(REACH_SECONDS, Flooding.usualHorizonSeconds(filled) + DRAIN_SECONDS);
    }
}
