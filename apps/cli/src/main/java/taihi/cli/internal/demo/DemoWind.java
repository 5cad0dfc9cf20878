package taihi.cli.internal.demo;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import taihi.platform.wire.Values;
import taihi.wind.v1.PostReadingsRequest;
import taihi.wind.v1.Reading;
import taihi.wind.v1.WindGrpc;

/** The demo's anemometers. Their invented readings depend only on the time of day, so every replay has the same. */
public final class DemoWind {
    private static final long EVERY_SECONDS = 30;
    private static final Duration MOST_HISTORY = Duration.ofHours(3);

    /** The gusts on the bridge in m/s, by the hour of the day: straight from each to the next. */
    private static final NavigableMap<Double, Double> WEATHER = new TreeMap<>(Map.of(
            0.0, 6.0, 4.0, 8.0, 5.4, 13.0, 5.72, 20.0, 5.86, 28.5, 5.92, 27.0, 6.05, 11.0, 7.0, 7.0, 11.5, 8.0, 14.0,
            19.0));

    /** How much of that each anemometer gets. */
    private static final Map<String, Double> SHARES =
            new TreeMap<>(Map.of("river-bridge", 1.0, "college-viaduct", 0.74, "lake-shore", 0.55));

    private final WindGrpc.WindBlockingStub wind;
    private long sentUntil;

    public DemoWind(io.grpc.Channel server) {
        wind = WindGrpc.newBlockingStub(server);
    }

    /** Posts the readings that have been taken since the last call. */
    public void catchUp(Instant now) {
        PostReadingsRequest.Builder batch = PostReadingsRequest.newBuilder();
        long from = Math.max(sentUntil, now.minus(MOST_HISTORY).getEpochSecond());
        for (long second = (from / EVERY_SECONDS + 1) * EVERY_SECONDS;
                second <= now.getEpochSecond();
                second += EVERY_SECONDS) {
            Instant time = Instant.ofEpochSecond(second);
            SHARES.keySet().forEach(id -> batch.addReadings(reading(id, time)));
        }
        sentUntil = now.getEpochSecond();
        if (batch.getReadingsCount() > 0) {
            wind.postReadings(batch.build());
        }
    }

    private static Reading reading(String id, Instant time) {
        int second = DemoStory.timeOfDay(time).toSecondOfDay();
        double hour = second / 3600.0;
        Map.Entry<Double, Double> before = requireNonNull(WEATHER.floorEntry(hour));
        Map.Entry<Double, Double> after = WEATHER.higherEntry(hour);
        double gust = after == null
                ? before.getValue()
                : before.getValue()
                        + (after.getValue() - before.getValue())
                                * (hour - before.getKey())
                                / (after.getKey() - before.getKey());
        double lull = new SplittableRandom(31L * second + id.hashCode()).nextDouble(0.72, 1.0)
                + 0.05 * Math.sin(second / 170.0);
        return Reading.newBuilder()
                .setAnemometerId(id)
                .setTime(Values.timestamp(time))
                .setGustMps(Math.round(10 * gust * lull * requireNonNull(SHARES.get(id))) / 10.0)
                .build();
    }
}
