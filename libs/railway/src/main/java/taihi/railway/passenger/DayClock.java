package taihi.railway.passenger;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Clock times of a service day, which go on past 24:00. */
public final class DayClock {
    private static final Pattern CLOCK = Pattern.compile("(\\d{1,2}):([0-5]\\d)(?::([0-5]\\d)(?:\\.0+)?)?\\s*([ap]m)?");

    private DayClock() {}

    /** Reads 8:05, 08:05:30, 25:10 or 8:05 PM, in any letter case. */
    public static OptionalInt parse(String text) {
        Matcher parts = CLOCK.matcher(text.strip().toLowerCase(Locale.ROOT));
        if (!parts.matches()) {
            return OptionalInt.empty();
        }
        int hours = Integer.parseInt(parts.group(1));
        if (parts.group(4) != null) {
            if (hours < 1 || hours > 12) {
                return OptionalInt.empty();
            }
            hours = hours % 12 + (parts.group(4).equals("pm") ? 12 : 0);
        }
        return OptionalInt.of(hours * 3600
                + Integer.parseInt(parts.group(2)) * 60
                + (parts.group(3) == null ? 0 : Integer.parseInt(parts.group(3))));
    }

    public static String text(int seconds) {
        return String.format(Locale.ROOT, "%02d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
    }

    /** GTFS counts from twelve hours before noon, which is not midnight on a day when the clocks change. */
    public static Instant start(LocalDate day, ZoneId zone) {
        return day.atTime(LocalTime.NOON).atZone(zone).toInstant().minus(Duration.ofHours(12));
    }
}
