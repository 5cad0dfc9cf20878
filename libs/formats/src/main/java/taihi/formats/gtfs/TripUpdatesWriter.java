package taihi.formats.gtfs;

import com.google.transit.realtime.GtfsRealtime.FeedHeader;
import com.google.transit.realtime.GtfsRealtime.FeedMessage;
import com.google.transit.realtime.GtfsRealtime.TripDescriptor;
import com.google.transit.realtime.GtfsRealtime.TripUpdate;
import com.google.transit.realtime.GtfsRealtime.TripUpdate.StopTimeEvent;
import com.google.transit.realtime.GtfsRealtime.TripUpdate.StopTimeUpdate;
import java.time.Instant;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.OptionalInt;
import taihi.railway.passenger.DayClock;

/** Writes a forecast of one service day as a GTFS-Realtime feed of trip updates. */
public final class TripUpdatesWriter {
    /** When something will happen, and how much later than planned that is. */
    public record Moment(Instant time, int delaySeconds) {}

    /** @param sequence its stop_sequence, which is needed where the trip calls at the stop twice */
    public record Place(String stopId, OptionalInt sequence) {}

    private final FeedMessage.Builder feed = FeedMessage.newBuilder();
    private final LocalDate date;

    public TripUpdatesWriter(LocalDate date, Instant madeAt) {
        this.date = date;
        feed.getHeaderBuilder()
                .setGtfsRealtimeVersion("2.0")
                .setIncrementality(FeedHeader.Incrementality.FULL_DATASET)
                .setTimestamp(madeAt.getEpochSecond());
    }

    /**
     * Starts a trip. Its calls follow, in order.
     *
     * @param train names it among all in the feed
     * @param startSeconds its planned first departure, in seconds of the service day
     */
    public void trip(String train, String tripId, int startSeconds, boolean cancelled) {
        feed.addEntityBuilder()
                .setId(train)
                .getTripUpdateBuilder()
                .setTimestamp(feed.getHeader().getTimestamp())
                .getTripBuilder()
                .setTripId(tripId)
                .setStartDate(DateTimeFormatter.BASIC_ISO_DATE.format(date))
                .setStartTime(DayClock.text(startSeconds))
                .setScheduleRelationship(
                        cancelled
                                ? TripDescriptor.ScheduleRelationship.CANCELED
                                : TripDescriptor.ScheduleRelationship.SCHEDULED);
    }

    public void call(Place place, Moment arrival, Moment departure) {
        add(place).setArrival(event(arrival)).setDeparture(event(departure));
    }

    public void skip(Place place) {
        add(place).setScheduleRelationship(StopTimeUpdate.ScheduleRelationship.SKIPPED);
    }

    private StopTimeUpdate.Builder add(Place place) {
        TripUpdate.Builder trip =
                feed.getEntityBuilder(feed.getEntityCount() - 1).getTripUpdateBuilder();
        StopTimeUpdate.Builder update = trip.addStopTimeUpdateBuilder().setStopId(place.stopId);
        place.sequence.ifPresent(update::setStopSequence);
        return update;
    }

    private static StopTimeEvent event(Moment moment) {
        return StopTimeEvent.newBuilder()
                .setTime(moment.time.getEpochSecond())
                .setDelay(moment.delaySeconds)
                .build();
    }

    public byte[] bytes() {
        return feed.build().toByteArray();
    }
}
