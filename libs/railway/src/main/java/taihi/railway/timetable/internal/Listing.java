package taihi.railway.timetable.internal;

import java.util.List;
import taihi.railway.feed.Stop;
import taihi.railway.feed.internal.Mode;
import taihi.railway.geo.LatLon;
import taihi.railway.passenger.TransferRule;

/**
 * What the feed says of a trip that bears on which trip its vehicle works next. Any text may be empty.
 *
 * @param name its trip_short_name
 * @param changes the rules for changing trains from its last stop
 */
public record Listing(Mode mode, String name, String headsign, Stop first, Stop last, List<TransferRule> changes) {
    private static final Stop UNLISTED = new Stop("", "", new LatLon(0, 0), "");

    public static final Listing NONE = new Listing(Mode.RAILWAY, "", "", UNLISTED, UNLISTED, List.of());

    /** Whether the next trip leaves from another platform of the station where this one ends. */
    public boolean changesPlatformFor(Listing next) {
        return !last.parentId().isEmpty()
                && last.parentId().equals(next.first.parentId())
                && !last.id().equals(next.first.id());
    }

    /** The time that the feed demands for a change to the next trip; 0 where it demands none. */
    public int changeSeconds(Listing next) {
        return changes.stream()
                .filter(rule ->
                        rule.toStop().equals(next.first.id()) || rule.toStop().equals(next.first.parentId()))
                .mapToInt(TransferRule::leastSeconds)
                .min()
                .orElse(0);
    }
}
