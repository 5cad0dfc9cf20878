package taihi.platform.wire;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import taihi.common.v1.Notice;
import taihi.common.v1.NoticeCode;
import taihi.railway.hazard.Forecast;
import taihi.railway.hazard.HazardWindow;
import taihi.railway.hazard.SilentSensor;
import taihi.railway.hazard.Subject;
import taihi.railway.hazard.TrackHazards;
import taihi.railway.network.Network;

/** Builds the notices that every answer may carry. */
public final class Notices {
    private static final int MOST_SENSORS_NAMED = 20;
    private static final int MOST_NAMES = 5;
    private static final int MOST_UNPLACED = 10;

    private Notices() {}

    public static Notice of(NoticeCode code, String message) {
        return Notice.newBuilder().setCode(code).setMessage(message).build();
    }

    public static Notice of(NoticeCode code, String message, String input, Instant since) {
        return of(code, message).toBuilder()
                .setInput(input)
                .setSince(Values.timestamp(since))
                .build();
    }

    /** That there is no forecast, or which are stale at the given time and which sensors are silent. */
    public static List<Notice> about(List<Forecast> forecasts, Instant at) {
        if (forecasts.isEmpty()) {
            return List.of(
                    of(NoticeCode.NOTICE_CODE_NO_FORECAST, "There is no forecast, so no place is known to be clear."));
        }
        List<Notice> silent = forecasts.stream()
                .flatMap(forecast -> forecast.silentSensors().stream().map(sensor -> switch (forecast.subject()) {
                    case RAIN_GAUGES -> silent(sensor, "rain", "gauge");
                    case TUNNEL ->
                        of(
                                NoticeCode.NOTICE_CODE_UNCOVERED,
                                "No forecast has data for " + sensor.id()
                                        + ", so the water in the tunnel there is unknown.",
                                sensor.id(),
                                sensor.since());
                    case ANY, STORM, ANEMOMETERS -> silent(sensor);
                }))
                .toList();
        List<Notice> notices = new ArrayList<>(stale(forecasts, at));
        silent.stream().limit(MOST_SENSORS_NAMED).forEach(notices::add);
        if (silent.size() > MOST_SENSORS_NAMED) {
            notices.add(of(
                    NoticeCode.NOTICE_CODE_SENSOR_UNKNOWN,
                    (silent.size() - MOST_SENSORS_NAMED)
                            + " more anemometers, gauges or subway entrances have no good data."));
        }
        forecasts.stream()
                .filter(forecast -> forecast.windows().stream().anyMatch(HazardWindow::screening))
                .map(forecast -> of(
                                NoticeCode.NOTICE_CODE_SCREENING,
                                "The windows of \"" + forecast.source()
                                        + "\" are screening by rain limits, not a forecast of depth.")
                        .toBuilder()
                        .setInput(forecast.source())
                        .build())
                .forEach(notices::add);
        return notices;
    }

    /** What a consumer must add: the windows that it could not place, and that none of its forecasts is of water. */
    public static List<Notice> aboutLaying(List<Forecast> forecasts, TrackHazards hazards) {
        List<Notice> notices = new ArrayList<>();
        hazards.unplaced().stream()
                .limit(MOST_UNPLACED)
                .forEach(each -> notices.add(of(
                                NoticeCode.NOTICE_CODE_UNPLACED_WINDOW,
                                "The window of " + each.window().origin() + " is not applied: " + each.cause() + ".")
                        .toBuilder()
                        .setInput(each.source())
                        .build()));
        if (!forecasts.isEmpty() && forecasts.stream().noneMatch(forecast -> forecast.subject() == Subject.ANY)) {
            notices.add(of(
                    NoticeCode.NOTICE_CODE_NO_FORECAST, "There is no flood forecast, so no place is known to be dry."));
        }
        return notices;
    }

    /** That some of a subway's track has no structure given; empty where it all has. */
    public static Optional<Notice> assumedStructure(Network network) {
        long sections =
                network.sections().stream().filter(network::isStructureAssumed).count();
        return assumed(
                sections,
                "sections",
                "Subway sections with no structure given, and so taken as tunnel|ground: " + sections
                        + ". Wind stops their trains as on the surface, and street water at a station enters them."
                        + " Give their structure in sections.csv to correct this.");
    }

    /** That some links from a trip to its vehicle's next are guesses; empty where none is. */
    public static Optional<Notice> inferredWorkings(long links, long through) {
        return assumed(
                links,
                "block_id",
                "Trips whose vehicle's next trip is inferred from the timetable: " + links + " (" + through
                        + " to run through, " + (links - through)
                        + " to turn back). Give block_id in trips.txt to correct this.");
    }

    private static Optional<Notice> assumed(long count, String input, String message) {
        return count == 0
                ? Optional.empty()
                : Optional.of(of(NoticeCode.NOTICE_CODE_ASSUMED, message).toBuilder()
                        .setInput(input)
                        .build());
    }

    public static Notice uncovered(long trains, int ofAll) {
        return of(
                NoticeCode.NOTICE_CODE_UNCOVERED,
                "Trains that use track which no forecast covers: " + trains + " of " + ofAll + ".");
    }

    public static Notice silent(SilentSensor anemometer) {
        return silent(anemometer, "wind", "anemometer");
    }

    private static Notice silent(SilentSensor sensor, String weather, String instrument) {
        return of(
                NoticeCode.NOTICE_CODE_SENSOR_UNKNOWN,
                "The " + weather + " between " + sensor.track().fromStop() + " and "
                        + sensor.track().toStop() + " is unknown: " + instrument + " " + sensor.id()
                        + " has given no good reading since " + second(sensor.since()) + ".",
                sensor.id(),
                sensor.since());
    }

    private static List<Notice> stale(List<Forecast> forecasts, Instant at) {
        return forecasts.stream()
                .filter(forecast -> forecast.isStaleAt(at))
                .map(forecast -> of(
                        NoticeCode.NOTICE_CODE_STALE_FORECAST,
                        "The forecast \"" + forecast.source() + "\" has been stale since "
                                + second(forecast.freshUntil()) + ". Its windows still hold.",
                        forecast.source(),
                        forecast.freshUntil()))
                .toList();
    }

    public static Notice feedLost(String producer, Instant since) {
        return lost(producer, "The " + producer + " feed has", since, "Its last windows still hold.");
    }

    /** @param subject opens the sentence, as "The database has" does */
    public static Notice lost(String input, String subject, Instant since, String effect) {
        return of(
                NoticeCode.NOTICE_CODE_FEED_LOST,
                subject + " been lost since " + second(since) + ". " + effect,
                input,
                since);
    }

    /** The first few of a list of names, for a sentence. */
    public static String some(List<String> names) {
        return some(names, ", ");
    }

    public static String some(List<String> names, String separator) {
        List<String> distinct = names.stream().distinct().toList();
        return String.join(separator, distinct.subList(0, Math.min(distinct.size(), MOST_NAMES)))
                + (distinct.size() > MOST_NAMES ? " and " + (distinct.size() - MOST_NAMES) + " more" : "");
    }

    private static Instant second(Instant time) {
        return time.truncatedTo(ChronoUnit.SECONDS);
    }
}
