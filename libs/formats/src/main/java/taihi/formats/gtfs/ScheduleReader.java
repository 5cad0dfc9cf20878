package taihi.formats.gtfs;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import taihi.formats.RailwayFiles;
import taihi.formats.file.FileSet;
import taihi.formats.file.InputFile;
import taihi.formats.table.Column;
import taihi.formats.table.Table;
import taihi.railway.Railway;
import taihi.railway.feed.Feed;
import taihi.railway.feed.FeedTrip;
import taihi.railway.feed.Infrastructure;
import taihi.railway.passenger.Schedule;
import taihi.railway.problem.Findings;

/** Reads a railway together with what its feed tells passengers. Level crossings have no bearing on that, and are left out. */
public final class ScheduleReader {
    private static final Column TRIP_ID = new Column("trip_id");
    private static final Column SEQUENCE = new Column("stop_sequence");

    private ScheduleReader() {}

    public static Schedule read(RailwayFiles files, Findings findings) {
        Path gtfs = files.require(RailwayFiles.Part.GTFS);
        Infrastructure infrastructure = new Infrastructure(
                rows(files, RailwayFiles.Part.PLATFORMS, InfrastructureTables::platforms),
                List.of(),
                rows(files, RailwayFiles.Part.SECTIONS, file -> InfrastructureTables.sections(file, findings)));
        Feed feed = GtfsReader.read(gtfs, findings);
        return new Schedule(
                Railway.of(feed, infrastructure, findings),
                feed.trips().stream().collect(Collectors.toMap(FeedTrip::id, trip -> trip)),
                TransferReader.read(gtfs, findings));
    }

    /** The stop_sequence of each call, for those trips that call at one stop twice. GTFS-Realtime needs it there. */
    public static Map<String, List<Integer>> sequencesOfLoops(RailwayFiles files, Schedule schedule) {
        Map<String, List<Integer>> sequences = new HashMap<>();
        schedule.published().forEach((id, trip) -> {
            if (trip.calls().stream().map(call -> call.stop().id()).distinct().count()
                    < trip.calls().size()) {
                sequences.put(id, new ArrayList<>());
            }
        });
        if (!sequences.isEmpty()) {
            new Table(new FileSet(files.require(RailwayFiles.Part.GTFS)).require("stop_times.txt"))
                    .read(
                            List.of(TRIP_ID, SEQUENCE),
                            row -> Optional.ofNullable(sequences.get(row.text(TRIP_ID)))
                                    .ifPresent(trip -> trip.add(row.integer(SEQUENCE, 0, Integer.MAX_VALUE))),
                            (row, alreadyReported) -> {});
        }
        sequences.values().forEach(Collections::sort);
        return sequences;
    }

    private static <T> List<T> rows(RailwayFiles files, RailwayFiles.Part part, Function<InputFile, List<T>> reader) {
        return files.find(part).map(InputFile::read).map(reader).orElse(List.of());
    }
}
