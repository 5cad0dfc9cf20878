package taihi.formats.grib;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;

/** Who made a message, and when: sections 0 and 1. */
record Identification(int discipline, int centre, Instant referenceTime, boolean operational) {
    static final int TOKYO = 34;

    static Identification read(int discipline, Section section) {
        int year = section.twoOctets(13);
        if (year < 1900 || year > 9000) {
            throw section.damaged("the reference time is in the year " + year);
        }
        try {
            LocalDateTime time = LocalDateTime.of(
                    year,
                    section.octet(15),
                    section.octet(16),
                    section.octet(17),
                    section.octet(18),
                    section.octet(19));
            return new Identification(
                    discipline, section.twoOctets(6), time.toInstant(ZoneOffset.UTC), section.octet(20) == 0);
        } catch (DateTimeException e) {
            throw section.damaged("the reference time is not a real date and time");
        }
    }
}
