package taihi.formats.gtfs;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import taihi.formats.RailwayFiles;
import taihi.railway.Railway;
import taihi.railway.feed.Call;
import taihi.railway.feed.Feed;
import taihi.railway.feed.FeedTrip;
import taihi.railway.feed.Infrastructure;
import taihi.railway.passenger.Schedule;
import taihi.railway.problem.Findings;

/** Reads a railway together with what its feed tells passengers. Level crossings have no bearing on that, and are left out. */
public final class ScheduleReader {
    private ScheduleReader() {}

    public static Schedule read(RailwayFiles files, Findings findings) {
        Path gtfs = files.require(RailwayFiles.Part.GTFS);
        Infrastructure infrastructure = files.platformsAndSections(findings);
        Feed feed = GtfsReader.read(gtfs, findings, each -> TransferReader.read(each, findings));
        return new Schedule(
                Railway.of(feed, infrastructure, findings),
                feed.trips().stream().collect(Collectors.toMap(FeedTrip::id, trip -> trip)),
                feed.transfers());
    }

    /** The stop_sequence of each call, for those trips that call at one stop twice. GTFS-Realtime needs it there. */
    public static Map<String, List<Integer>> sequencesOfLoops(Schedule schedule) {
        return schedule.published().values().stream()
                .filter(trip -> trip.calls().stream()
                                .map(call -> call.stop().id())
                                .distinct()
                                .count()
                        < trip.calls().size())
                .collect(Collectors.toMap(
                        FeedTrip::id,
                        trip -> trip.calls().stream().map(Call::sequence).toList()));
    }
}
