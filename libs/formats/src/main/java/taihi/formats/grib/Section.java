package taihi.formats.grib;

import java.nio.ByteBuffer;
import taihi.railway.problem.Origin;
import taihi.railway.problem.TaihiException;

/** One section of a GRIB2 message. Octets count from 1, as in the WMO's tables. */
final class Section {
    private final ByteBuffer bytes;
    private final Origin origin;

    Section(ByteBuffer bytes, Origin origin) {
        this.bytes = bytes;
        this.origin = origin;
    }

    int length() {
        return bytes.limit();
    }

    int octet(int octet) {
        if (octet > length()) {
            throw damaged("a section is too short");
        }
        return bytes.get(octet - 1) & 0xff;
    }

    int twoOctets(int first) {
        return (octet(first) << 8) | octet(first + 1);
    }

    long fourOctets(int first) {
        return ((long) twoOctets(first) << 16) | twoOctets(first + 2);
    }

    /** GRIB has a sign bit, not two's complement. */
    long signed(int first) {
        long size = fourOctets(first) & 0x7fffffffL;
        return octet(first) < 0x80 ? size : -size;
    }

    TaihiException damaged(String cause) {
        return origin.error("the GRIB2 data is damaged or cut off: " + cause);
    }

    TaihiException unsupported(String what) {
        return origin.error(
                what + " is not supported; of GRIB files, only JMA's 1 km rain grids and tornado nowcast can be read");
    }
}
