package taihi.cli.internal.text;

import com.google.protobuf.Timestamp;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import taihi.platform.wire.Values;

/** Times as people read them, in the railway's zone. */
public final class TimeText {
    private static final DateTimeFormatter FULL = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ssxxx", Locale.ROOT);

    private final ZoneId zone;

    public TimeText(ZoneId zone) {
        this.zone = zone;
    }

    public String full(Timestamp time) {
        return FULL.format(local(time));
    }

    /** Without its date where that is the same as the other time's. */
    public String near(Timestamp time, Timestamp other) {
        boolean sameDay = local(time).toLocalDate().equals(local(other).toLocalDate());
        return DateTimeFormatter.ofPattern(sameDay ? "HH:mm:ss" : "MM-dd HH:mm:ss", Locale.ROOT)
                .format(local(time));
    }

    private ZonedDateTime local(Timestamp time) {
        return Values.instant(time).atZone(zone);
    }
}
