package taihi.formats.raster;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Set;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import mil.nga.tiff.FieldTagType;

/**
 * Unpacks a TIFF's strips and tiles into a buffer of the size that they must have. The library's own decoders take no
 * such bound, and loop for ever on a stream that is cut off.
 */
final class TiffCodec {
    private static final int NONE = 1;
    private static final int LZW = 5;
    private static final int DEFLATE = 8;
    private static final int OLD_DEFLATE = 32_946;
    private static final int PACK_BITS = 32_773;
    private static final int LZW_CLEAR = 256;
    private static final int LZW_END = 257;
    private static final int LZW_CODES = 4096;

    private final int compression;

    TiffCodec(TiffTags tags) {
        compression = tags.integer(FieldTagType.Compression, NONE);
        if (!Set.of(NONE, LZW, DEFLATE, OLD_DEFLATE, PACK_BITS).contains(compression)) {
            throw tags.unsupported("TIFF compression " + compression);
        }
    }

    /** Returns how many bytes were filled. Too few means that the data is damaged. */
    int unpack(ByteBuffer packed, byte[] into) {
        return switch (compression) {
            case NONE -> copy(packed, into, 0, into.length);
            case LZW -> lzw(packed, into);
            case PACK_BITS -> packBits(packed, into);
            default -> inflate(packed, into);
        };
    }

    private static int copy(ByteBuffer packed, byte[] into, int at, int most) {
        int count = Math.min(most, Math.min(packed.remaining(), into.length - at));
        packed.get(into, at, count);
        return count;
    }

    private static int inflate(ByteBuffer packed, byte[] into) {
        Inflater inflater = new Inflater();
        try {
            inflater.setInput(packed);
            int filled = inflater.inflate(into);
            // The checksum comes last, and is looked at only when more is asked for.
            return inflater.inflate(new byte[1]) > 0 || inflater.finished() ? filled : 0;
        } catch (DataFormatException e) {
            return 0;
        } finally {
            inflater.end();
        }
    }

    private static int packBits(ByteBuffer packed, byte[] into) {
        int filled = 0;
        while (filled < into.length && packed.remaining() >= 2) {
            int header = packed.get();
            if (header >= 0) {
                filled += copy(packed, into, filled, header + 1);
            } else if (header != Byte.MIN_VALUE) {
                int end = Math.min(into.length, filled + 1 - header);
                Arrays.fill(into, filled, end, packed.get());
                filled = end;
            }
        }
        return filled;
    }

    /** Each code stands for a run that is already in the output, so the table holds only places and lengths. */
    private static int lzw(ByteBuffer packed, byte[] into) {
        int[] starts = new int[LZW_CODES];
        int[] lengths = new int[LZW_CODES];
        int next = LZW_END + 1;
        int filled = 0;
        int bits = 0;
        int bitCount = 0;
        while (filled < into.length) {
            int width = Math.min(12, Integer.SIZE - Integer.numberOfLeadingZeros(next));
            for (; bitCount < width; bitCount += 8) {
                if (!packed.hasRemaining()) {
                    return filled;
                }
                bits = (bits << 8) | (packed.get() & 0xff);
            }
            bitCount -= width;
            int code = (bits >>> bitCount) & ((1 << width) - 1);
            if (code == LZW_END || code >= next) {
                return filled;
            }
            if (code == LZW_CLEAR) {
                next = LZW_END + 1;
                continue;
            }
            int length = code < LZW_CLEAR ? 1 : Math.min(lengths[code], into.length - filled);
            if (code < LZW_CLEAR) {
                into[filled] = (byte) code;
            } else {
                // The newest run ends with the first byte of this very copy.
                System.arraycopy(into, starts[code], into, filled, length - 1);
                into[filled + length - 1] = into[starts[code] + length - 1];
            }
            if (next < LZW_CODES) {
                starts[next] = filled;
                lengths[next++] = length + 1;
            }
            filled += length;
        }
        return filled;
    }
}
