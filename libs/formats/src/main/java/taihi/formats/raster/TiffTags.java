package taihi.formats.raster;

import java.nio.ByteOrder;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mil.nga.tiff.FieldTagType;
import mil.nga.tiff.FileDirectory;
import mil.nga.tiff.FileDirectoryEntry;
import mil.nga.tiff.TiffReader;
import mil.nga.tiff.io.ByteReader;
import taihi.formats.file.InputFile;
import taihi.railway.problem.Origin;
import taihi.railway.problem.TaihiException;

/** The tags of a TIFF file's first image. Any further images are its overviews. */
final class TiffTags {
    private static final int BIG_TIFF = 43;

    /** The library follows a ring of directories for ever, and reads as many values as a tag claims to have. */
    private static final class BoundedReader extends ByteReader {
        private int readsLeft = 5_000_000;

        BoundedReader(byte[] bytes) {
            super(bytes);
        }

        @Override
        public int getNextByte() {
            spend(500);
            return super.getNextByte();
        }

        @Override
        public void setNextByte(long nextByte) {
            spend(500);
            super.setNextByte(nextByte);
        }

        @Override
        public short readUnsignedByte() {
            spend(1);
            return super.readUnsignedByte();
        }

        @Override
        public int readUnsignedShort() {
            spend(1);
            return super.readUnsignedShort();
        }

        @Override
        public long readUnsignedInt() {
            spend(1);
            return super.readUnsignedInt();
        }

        private void spend(int reads) {
            readsLeft -= reads;
            if (readsLeft < 0) {
                throw new IllegalStateException("too many tags");
            }
        }
    }

    private final Origin origin;
    private final FileDirectory directory;

    TiffTags(InputFile file) {
        origin = file.origin();
        byte[] bytes = file.bytes();
        if (bytes[2] + bytes[3] == BIG_TIFF) {
            throw unsupported("BigTIFF");
        }
        try {
            directory = TiffReader.readTiff(new BoundedReader(bytes)).getFileDirectory();
        } catch (RuntimeException e) {
            throw damaged("its tags cannot be read");
        }
    }

    ByteOrder byteOrder() {
        return directory.getReader().getByteOrder();
    }

    boolean has(FieldTagType tag) {
        return directory.get(tag) != null;
    }

    /** Empty where the tag is absent. */
    double[] numbers(FieldTagType tag) {
        return values(tag)
                .mapToDouble(value -> value instanceof Number number ? number.doubleValue() : Double.NaN)
                .toArray();
    }

    int integer(FieldTagType tag, int otherwise) {
        double[] numbers = numbers(tag);
        return numbers.length == 0 ? otherwise : (int) numbers[0];
    }

    String text(FieldTagType tag) {
        return values(tag).map(String::valueOf).collect(Collectors.joining());
    }

    private Stream<?> values(FieldTagType tag) {
        FileDirectoryEntry entry = directory.get(tag);
        if (entry == null) {
            return Stream.empty();
        }
        return entry.getValues() instanceof List<?> list ? list.stream() : Stream.of(entry.getValues());
    }

    TaihiException damaged(String cause) {
        return origin.error("the TIFF data is damaged or cut off: " + cause);
    }

    TaihiException unsupported(String what) {
        return origin.error(what + " is not supported; save the grid as a plain, LZW or Deflate GeoTIFF");
    }
}
