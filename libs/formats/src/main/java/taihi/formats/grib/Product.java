package taihi.formats.grib;

import java.time.Duration;

/**
 * What a field holds, and for when: section 4.
 *
 * @param lead from the reference time to the field's own, or to the start of its period
 * @param period how long the rain of the field fell for; zero for a field of one moment
 */
record Product(int category, int parameter, Duration lead, Duration period) {
    static Product read(Section section) {
        int template = section.twoOctets(8);
        return switch (template) {
            case 0 -> new Product(section.octet(10), section.octet(11), duration(section, 18), Duration.ZERO);
            // JMA's templates for rain begin as the WMO's 4.8 does.
            case 50008, 50009 ->
                new Product(section.octet(10), section.octet(11), duration(section, 18), duration(section, 49));
            default -> throw section.unsupported("product template 4." + template);
        };
    }

    /** One octet of unit, then four of count. */
    private static Duration duration(Section section, int octet) {
        return switch (section.octet(octet)) {
            case 0 -> Duration.ofMinutes(section.signed(octet + 1));
            case 1 -> Duration.ofHours(section.signed(octet + 1));
            default -> throw section.unsupported("time unit " + section.octet(octet));
        };
    }
}
