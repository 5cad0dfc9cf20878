package taihi.railway.passenger;

import java.util.List;
import java.util.Map;
import taihi.railway.Railway;
import taihi.railway.feed.FeedTrip;

/**
 * A railway with what its feed tells passengers.
 *
 * @param published each trip's calls as the feed lists them, by trip id; a trip may be absent
 */
public record Schedule(Railway railway, Map<String, FeedTrip> published, List<TransferRule> transfers) {
    public static Schedule of(Railway railway) {
        return new Schedule(railway, Map.of(), List.of());
    }
}
