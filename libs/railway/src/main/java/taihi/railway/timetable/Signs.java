package taihi.railway.timetable;

import java.util.regex.Pattern;
import taihi.railway.network.Course;
import taihi.railway.network.Station;

/** What the numbers and headsigns of two trips say of their being one train. */
final class Signs {
    private static final Pattern PREFIX = Pattern.compile("^\\D+");

    private Signs() {}

    /** A train number's letters often change at a border. */
    static boolean shareDigits(Trip from, Trip to) {
        return !from.number().isEmpty() && from.number().equals(to.number());
    }

    /** The letters after the digits tell one line's trains from another's; those before them only give a direction. */
    static boolean shareLetters(Trip from, Trip to) {
        return withoutPrefix(from).equals(withoutPrefix(to));
    }

    /** Whether the first trip is signed for the second's last station, which it does not reach itself. */
    static boolean isSignedOnto(Trip from, Trip to) {
        String sign = from.listing().headsign();
        return names(sign, Border.lastLeg(to).to()) && !names(sign, from.course());
    }

    /** Whether the second trip ends where its sign says, and the first is signed for a place that neither reaches. */
    static boolean isSignedElsewhere(Trip from, Trip to) {
        String sign = from.listing().headsign();
        return !sign.isEmpty()
                && names(to.listing().headsign(), Border.lastLeg(to).to())
                && !names(sign, from.course())
                && !names(sign, to.course());
    }

    private static String withoutPrefix(Trip trip) {
        return PREFIX.matcher(trip.listing().name()).replaceFirst("");
    }

    private static boolean names(String sign, Course course) {
        for (int i = course.stationCount() - 1; i >= 0; i--) {
            if (names(sign, course.station(i))) {
                return true;
            }
        }
        return false;
    }

    /** A sign may add the kind of train to the name, and a name may add "Station" to the sign. */
    private static boolean names(String sign, Station station) {
        return !sign.isEmpty()
                && (sign.contains(station.name()) || station.name().startsWith(sign));
    }
}
