package taihi.formats.grib;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import taihi.formats.file.InputFile;
import taihi.railway.problem.Origin;

/** Splits a GRIB2 file (WMO FM 92) into its fields. Every octet must belong to a section, and each in its turn. */
final class Grib2 {
    private static final int GRIB = 0x47524942;
    private static final int SEVENS = 0x37373737;
    private static final int INDICATOR_OCTETS = 16;
    private static final int END_OCTETS = 4;
    private static final int NO_BITMAP = 255;
    private static final int MOST_FIELDS = 10_000;

    private Grib2() {}

    /** The fourth octet after the word is the edition, which no text has there. */
    static boolean recognises(InputFile file) {
        ByteBuffer head = ByteBuffer.wrap(file.bytes());
        return head.limit() >= 4 && head.getInt(0) == GRIB && (head.limit() < 8 || head.get(7) < '\t');
    }

    static List<Field> read(InputFile file) {
        ByteBuffer bytes = ByteBuffer.wrap(file.bytes());
        List<Field> fields = new ArrayList<>();
        int start = 0;
        do {
            ByteBuffer rest = bytes.slice(start, bytes.limit() - start);
            start += readMessage(rest, file.origin(), fields);
        } while (start < bytes.limit());
        return fields;
    }

    /** Returns the message's length. */
    private static int readMessage(ByteBuffer bytes, Origin origin, List<Field> fields) {
        Section indicator = new Section(bytes, origin);
        if (indicator.fourOctets(1) != GRIB) {
            throw indicator.damaged("a message does not start with GRIB");
        }
        if (indicator.octet(8) != 2) {
            throw indicator.unsupported("GRIB edition " + indicator.octet(8));
        }
        long length = indicator.fourOctets(13);
        if (indicator.fourOctets(9) != 0
                || length < INDICATOR_OCTETS + END_OCTETS
                || length > bytes.limit()
                || bytes.getInt((int) length - END_OCTETS) != SEVENS) {
            throw indicator.damaged("a message does not end where it says");
        }
        int end = (int) length - END_OCTETS;
        Map<Integer, Section> latest = new HashMap<>();
        int previous = 0;
        int at = INDICATOR_OCTETS;
        while (at < end) {
            int size = bytes.getInt(at);
            if (size < 5 || size > end - at) {
                throw indicator.damaged("the section at byte " + at + " does not fit its message");
            }
            Section section = new Section(bytes.slice(at, size), origin);
            int number = section.octet(5);
            if (!follows(previous, number)) {
                throw indicator.damaged("section " + number + " comes after section " + previous);
            }
            latest.put(number, section);
            if (number == 7) {
                fields.add(field(indicator.octet(7), latest));
            }
            if (fields.size() > MOST_FIELDS) {
                throw indicator.unsupported("a file of more than " + MOST_FIELDS + " fields");
            }
            previous = number;
            at += size;
        }
        if (previous != 7) {
            throw indicator.damaged("a message ends without its data");
        }
        return (int) length;
    }

    /** Section 2 is optional, and a further field starts again from section 2, 3 or 4. */
    private static boolean follows(int previous, int number) {
        return previous == 7 ? number >= 2 && number <= 4 : number == previous + 1 || (previous == 1 && number == 3);
    }

    private static Field field(int discipline, Map<Integer, Section> latest) {
        Section bitmap = section(latest, 6);
        if (bitmap.octet(6) != NO_BITMAP) {
            throw bitmap.unsupported("a field with a bit map");
        }
        return new Field(
                Identification.read(discipline, section(latest, 1)),
                LatLonGrid.read(section(latest, 3)),
                Product.read(section(latest, 4)),
                new RunLengths(section(latest, 5), section(latest, 7)));
    }

    private static Section section(Map<Integer, Section> latest, int number) {
        return Objects.requireNonNull(latest.get(number));
    }
}
