package taihi.flood.store;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import taihi.flood.engine.place.EntranceWater;
import taihi.flood.engine.rain.RunningRain;

/** Keeps what outlasts a forecast. Called from within a forecast's update, it is stored with that or not at all. */
@ApplicationScoped
@Transactional
public class FloodMemory {
    private static final String RAIN = "rain";
    private static final String GAUGE = "gauge/";
    private static final String TUNNEL = "tunnel/";

    public Optional<RunningRain> runningRain() {
        return load(RAIN).map(MemoryFormat::runningRain);
    }

    public void saveRunningRain(RunningRain rain) {
        save(RAIN, MemoryFormat.bytes(rain));
    }

    public NavigableMap<Instant, Double> readings(String gauge) {
        return load(GAUGE + gauge).map(MemoryFormat::readings).orElseGet(TreeMap::new);
    }

    public void saveReadings(String gauge, NavigableMap<Instant, Double> readings) {
        save(GAUGE + gauge, MemoryFormat.bytes(readings));
    }

    public EntranceWater water(String tunnel) {
        return load(TUNNEL + tunnel).map(MemoryFormat::entranceWater).orElse(EntranceWater.NONE);
    }

    public void saveWater(String tunnel, EntranceWater water) {
        save(TUNNEL + tunnel, MemoryFormat.bytes(water));
    }

    private static Optional<byte[]> load(String name) {
        return MemoryRow.<MemoryRow>findByIdOptional(name).map(row -> row.content);
    }

    private static void save(String name, byte[] content) {
        MemoryRow row = MemoryRow.<MemoryRow>findByIdOptional(name).orElseGet(MemoryRow::new);
        row.name = name;
        row.content = content;
        row.persist();
    }
}
