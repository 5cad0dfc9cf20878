package taihi.scheduling.api;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import taihi.common.v1.Notice;
import taihi.common.v1.NoticeCode;
import taihi.platform.feed.LaidForecasts;
import taihi.platform.wire.Notices;
import taihi.railway.hazard.Subject;
import taihi.railway.hazard.TrackHazards;
import taihi.scheduling.engine.day.ServiceDay;

/** The reasons to trust a forecast of the day less. */
final class DayNotices {
    private static final int MOST_UNPLACED = 10;

    private DayNotices() {}

    static List<Notice> of(ServiceDay day, LaidForecasts.Laid weather, Instant at) {
        List<Notice> notices = new ArrayList<>(Notices.about(weather.forecasts(), at));
        for (TrackHazards.Unplaced each :
                weather.hazards().unplaced().stream().limit(MOST_UNPLACED).toList()) {
            String message = "The window of " + each.window().origin() + " is not applied: " + each.cause() + ".";
            notices.add(Notices.of(NoticeCode.NOTICE_CODE_UNPLACED_WINDOW, message).toBuilder()
                    .setInput(each.source())
                    .build());
        }
        if (!weather.forecasts().isEmpty()) {
            addGaps(day, weather, notices);
        }
        int badTrips = day.schedule().railway().badTrips();
        if (badTrips > 0) {
            notices.add(Notices.of(
                    NoticeCode.NOTICE_CODE_TRIPS_LEFT_OUT,
                    "Trips that could not be read from the timetable, and are left out: " + badTrips + "."));
        }
        if (day.runs().isEmpty()) {
            notices.add(
                    Notices.of(NoticeCode.NOTICE_CODE_NO_TRAINS, "The timetable has no train on " + day.date() + "."));
        }
        return notices;
    }

    private static void addGaps(ServiceDay day, LaidForecasts.Laid weather, List<Notice> notices) {
        if (weather.forecasts().stream().allMatch(forecast -> forecast.subject() != Subject.ANY)) {
            notices.add(Notices.of(
                    NoticeCode.NOTICE_CODE_NO_FORECAST, "There is no flood forecast, so no place is known to be dry."));
        }
        long uncovered = day.runs().stream()
                .filter(run -> run.trip().course().legs().stream()
                        .anyMatch(leg -> weather.hazards().isUncovered(leg.section())))
                .count();
        if (uncovered > 0) {
            notices.add(Notices.of(
                    NoticeCode.NOTICE_CODE_UNCOVERED,
                    "Trains that use track which no forecast covers: " + uncovered + " of "
                            + day.runs().size() + "."));
        }
    }
}
