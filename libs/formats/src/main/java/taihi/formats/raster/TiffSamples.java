package taihi.formats.raster;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Set;
import mil.nga.tiff.FieldTagType;

/** Turns one unpacked row of a strip or tile into numbers. */
final class TiffSamples {
    private static final int UNSIGNED = 1;
    private static final int FLOATING = 3;
    private static final int HORIZONTAL_PREDICTOR = 2;
    private static final int FLOATING_PREDICTOR = 3;

    private final int size;
    private final int format;
    private final int predictor;
    private final int perCell;
    private final ByteOrder order;

    /** @param perCell how many bands are woven into each row */
    TiffSamples(TiffTags tags, int perCell) {
        int bits = tags.integer(FieldTagType.BitsPerSample, 1);
        size = bits / 8;
        format = tags.integer(FieldTagType.SampleFormat, UNSIGNED);
        predictor = tags.integer(FieldTagType.Predictor, 1);
        order = tags.byteOrder();
        this.perCell = perCell;
        if (!(format == FLOATING ? Set.of(32, 64) : Set.of(8, 16, 32)).contains(bits)
                || format > FLOATING
                || predictor > FLOATING_PREDICTOR
                || Arrays.stream(tags.numbers(FieldTagType.BitsPerSample)).anyMatch(each -> each != bits)) {
            throw tags.unsupported("sample format " + format + " in " + bits + " bits with predictor " + predictor);
        }
    }

    long rowBytes(int cells) {
        return (long) cells * perCell * size;
    }

    /** Reads the first {@code count} cells of a row of {@code cells}, and spoils the row in doing so. */
    void read(byte[] block, int start, int cells, int band, float[] into, int at, int count) {
        int length = (int) rowBytes(cells);
        ByteBuffer row = predictor == FLOATING_PREDICTOR
                ? regrouped(block, start, length)
                : ByteBuffer.wrap(block, start, length).slice().order(order);
        if (format == FLOATING && size == Float.BYTES && perCell == 1 && predictor != HORIZONTAL_PREDICTOR) {
            row.asFloatBuffer().get(into, at, count);
            return;
        }
        long raw = 0;
        for (int cell = 0; cell < count; cell++) {
            int index = (cell * perCell + band) * size;
            raw = (predictor == HORIZONTAL_PREDICTOR ? raw : 0)
                    + switch (size) {
                        case 1 -> row.get(index);
                        case 2 -> row.getShort(index);
                        case 4 -> row.getInt(index);
                        default -> row.getLong(index);
                    };
            into[at + cell] = value(raw);
        }
    }

    private float value(long raw) {
        if (format == FLOATING) {
            return size == Float.BYTES ? Float.intBitsToFloat((int) raw) : (float) Double.longBitsToDouble(raw);
        }
        int spare = Long.SIZE - 8 * size;
        return (float) (format == UNSIGNED ? (raw << spare) >>> spare : (raw << spare) >> spare);
    }

    /** The floating-point predictor stores all first bytes, then all second ones and so on, each as a difference. */
    private ByteBuffer regrouped(byte[] block, int start, int length) {
        for (int i = start + perCell; i < start + length; i++) {
            block[i] = (byte) (block[i] + block[i - perCell]);
        }
        byte[] whole = new byte[length];
        int from = start;
        for (int part = 0; part < size; part++) {
            for (int to = part; to < length; to += size) {
                whole[to] = block[from++];
            }
        }
        return ByteBuffer.wrap(whole);
    }
}
