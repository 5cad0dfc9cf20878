package taihi.cli.internal.stops;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import taihi.formats.file.InputFile;
import taihi.formats.gtfs.RealtimeReader;
import taihi.platform.wire.ProtoJson;
import taihi.platform.wire.Values;
import taihi.railway.feed.TrainReport;
import taihi.railway.problem.Findings;
import taihi.railway.problem.TaihiException;
import taihi.stopplanner.api.Outlook;
import taihi.stopplanner.api.Pins;
import taihi.stopplanner.api.PlanOptions;
import taihi.stopplanner.api.RealtimeInput;
import taihi.stopplanner.api.Revisions;
import taihi.stopplanner.api.Running;
import taihi.stopplanner.engine.live.Earlier;
import taihi.stopplanner.engine.live.Fleet;
import taihi.stopplanner.engine.live.TripFinder;
import taihi.stopplanner.v1.GetPlanResponse;
import taihi.stopplanner.v1.Pin;
import taihi.stopplanner.v1.PinTrainRequest;

/** The flags that say what is known of the trains besides the timetable. */
final class RunningFlags {
    @Option(
            names = "--realtime",
            paramLabel = "FILE",
            description = "GTFS-Realtime trip updates or vehicle positions. May be repeated.")
    List<Path> realtime = new ArrayList<>();

    @Option(
            names = "--silence",
            paramLabel = "SECONDS",
            description = "A train unheard for longer is planned with caution (default: 120).")
    int silence = PlanOptions.SILENCE_SECONDS;

    @Option(
            names = "--pin",
            paramLabel = "TRIP=PLACE",
            description = "Have a train stand at a station or crossing. May be repeated.")
    List<String> pins = new ArrayList<>();

    @Option(
            names = "--previous",
            paramLabel = "FILE",
            description =
                    "An earlier plan from --json. Its orders are taken as obeyed, and are kept where they can be.")
    @Nullable
    Path previous;

    @Option(
            names = "--steady",
            paramLabel = "METRES",
            description = "What a new order must gain on a previous one (default: 5000).")
    int steady = PlanOptions.STEADY_METRES;

    Optional<GetPlanResponse> previous(Instant at) {
        return Optional.ofNullable(previous).map(InputFile::read).map(file -> {
            GetPlanResponse plan =
                    ProtoJson.file(file, GetPlanResponse.newBuilder(), "a plan").build();
            if (!plan.hasAt() || Values.instant(plan.getAt()).isAfter(at)) {
                throw file.origin().error("this is not a plan made at or before --at");
            }
            return plan;
        });
    }

    Running read(
            TripFinder trips,
            Outlook outlook,
            Instant at,
            PlanOptions options,
            Optional<GetPlanResponse> last,
            Findings findings) {
        List<RealtimeReader.Entry> entries = realtime.stream()
                .flatMap(path -> RealtimeInput.read(InputFile.read(path), at, findings).stream())
                .toList();
        List<TrainReport> reports = RealtimeInput.ofTrains(entries, trips, findings).stream()
                .map(RealtimeReader.Entry::report)
                .toList();
        Earlier earlier = last.map(plan -> Revisions.earlier(plan, true)).orElse(Earlier.NONE);
        List<Pin> pinned = new ArrayList<>();
        if (!pins.isEmpty()) {
            Fleet fleet = outlook.fleet(at, options, new Running(reports, earlier, List.of()));
            pins.forEach(pin -> Pins.check(request(pin), fleet, at).putIn(pinned));
        }
        return new Running(reports, earlier, pinned);
    }

    private static PinTrainRequest request(String pin) {
        int split = pin.lastIndexOf('=');
        if (split < 0) {
            throw TaihiException.badArgument("--pin \"" + pin + "\" is not TRIP=PLACE");
        }
        return PinTrainRequest.newBuilder()
                .setTrainId(pin.substring(0, split))
                .setPlaceId(pin.substring(split + 1))
                .build();
    }
}
