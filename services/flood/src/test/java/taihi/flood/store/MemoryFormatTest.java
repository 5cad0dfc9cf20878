package taihi.flood.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import taihi.flood.engine.place.StreetWater;
import taihi.flood.engine.rain.RunningRain;

/** The bytes here are those of stored databases, and must go on being read. */
class MemoryFormatTest {
    private static byte[] gzipped(byte[] plain) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(plain);
        }
        return bytes.toByteArray();
    }

    @Test
    void runningRain() throws IOException {
        byte[] stored = gzipped(ByteBuffer.allocate(62)
                .putDouble(139)
                .putDouble(36)
                .putDouble(0.1)
                .putDouble(0.1)
                .putInt(3)
                .putInt(1)
                .putLong(600)
                .putInt(2)
                .putFloat(12.5f)
                .putShort((short) 30)
                .putInt(-1)
                .array());
        RunningRain rain = MemoryFormat.runningRain(stored);
        assertThat(List.of(rain.until().getEpochSecond(), rain.millimetres(2), rain.dryMinutes(2)))
                .isEqualTo(List.of(600L, 12.5f, (short) 30));
        assertThat(MemoryFormat.bytes(rain)).isEqualTo(stored);
    }

    @Test
    void readings() throws IOException {
        byte[] stored = gzipped(ByteBuffer.allocate(20)
                .putInt(1)
                .putLong(600_000)
                .putDouble(2.5)
                .array());
        assertThat(MemoryFormat.readings(stored)).isEqualTo(Map.of(Instant.ofEpochSecond(600), 2.5));
        assertThat(MemoryFormat.bytes(MemoryFormat.readings(stored))).isEqualTo(stored);
    }

    @Test
    void entranceWater() throws IOException {
        byte[] stored =
                gzipped("{\"B entrance 1\":[{\"fromEpochSecond\":1,\"untilEpochSecond\":2,\"depthMetres\":0.5}]}"
                        .getBytes(UTF_8));
        assertThat(MemoryFormat.entranceWater(stored).byEntrance())
                .isEqualTo(Map.of("B entrance 1", List.of(new StreetWater(1, 2, 0.5))));
        assertThat(MemoryFormat.bytes(MemoryFormat.entranceWater(stored))).isEqualTo(stored);
    }
}
