package taihi.scheduling.api;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import taihi.common.v1.Notice;
import taihi.common.v1.NoticeCode;
import taihi.platform.feed.LaidForecasts;
import taihi.platform.wire.Notices;
import taihi.scheduling.engine.day.ServiceDay;

/** The reasons to trust a forecast of the day less. */
final class DayNotices {

    private DayNotices() {}

    static List<Notice> of(ServiceDay day, LaidForecasts.Laid weather, Instant at) {
        List<Notice> notices = new ArrayList<>(Notices.about(weather.forecasts(), at));
        notices.addAll(Notices.aboutLaying(weather.forecasts(), weather.hazards()));
        long uncovered = day.runs().stream()
                .filter(run -> run.trip().course().legs().stream()
                        .anyMatch(leg -> weather.hazards().isUncovered(leg.section())))
                .count();
        if (uncovered > 0 && !weather.forecasts().isEmpty()) {
            notices.add(Notices.uncovered(uncovered, day.runs().size()));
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
        Notices.assumedStructure(day.network()).ifPresent(notices::add);
        NextWorkings.notice(day).ifPresent(notices::add);
        return notices;
    }
}
