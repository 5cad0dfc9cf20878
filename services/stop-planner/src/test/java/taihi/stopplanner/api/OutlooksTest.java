package taihi.stopplanner.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import taihi.common.v1.Notice;
import taihi.common.v1.NoticeCode;
import taihi.platform.wire.Values;
import taihi.railway.hazard.Forecast;
import taihi.railway.hazard.HazardWindow;
import taihi.railway.hazard.Kind;
import taihi.railway.hazard.Level;
import taihi.railway.hazard.Place;
import taihi.railway.hazard.SilentSensor;
import taihi.railway.hazard.Subject;
import taihi.railway.problem.ErrorCode;
import taihi.railway.problem.TaihiException;
import taihi.railway.testing.TestRailway;
import taihi.railway.testing.TestWindows;
import taihi.stopplanner.engine.live.TripFinder;
import taihi.stopplanner.engine.plan.Method;
import taihi.stopplanner.engine.plan.Policy;
import taihi.stopplanner.v1.GetPlanResponse;

class OutlooksTest {
    private static final PlanOptions OPTIONS = new PlanOptions(Policy.PACK, Method.ORDERED, 0, 60);

    private final Outlooks outlooks = new Outlooks(new TripFinder(TestRailway.railway("A B C D")
            .train("t", "A 08:00, B 08:04, C 08:08, D 08:12")
            .build()));

    private GetPlanResponse plan(String at, Forecast... forecasts) {
        Outlook outlook = outlooks.of(List.of(forecasts), TestRailway.time(at));
        return outlook.report(outlook.plan(TestRailway.time(at), OPTIONS), List.of(), walks -> {
                    throw new TaihiException(ErrorCode.NOT_CONFIGURED, "no map");
                })
                .build();
    }

    private static Forecast flood(String from, String to) {
        return TestWindows.forecast(List.of(TestWindows.flood(from, to, "08:00")));
    }

    @Test
    void withoutAForecastTrainsRunButAreFlagged() {
        GetPlanResponse plan = plan("08:00");
        assertThat(plan.getTrains(0).getUncovered()).isTrue();
        assertThat(plan.getNoticesList())
                .extracting(Notice::getCode)
                .containsExactly(NoticeCode.NOTICE_CODE_NO_FORECAST);
    }

    @Test
    void staleForecastStillHoldsAndSaysSinceWhen() {
        Forecast old = new Forecast(
                "old",
                Optional.of(TestRailway.time("07:00")),
                TestRailway.time("08:00"),
                flood("C", "D").windows(),
                List.of());
        GetPlanResponse plan = plan("08:00", old);
        assertThat(plan.getTrains(0).getPlaceId()).isEqualTo("C");
        assertThat(plan.getNoticesList())
                .extracting(Notice::getCode)
                .containsExactly(NoticeCode.NOTICE_CODE_STALE_FORECAST, NoticeCode.NOTICE_CODE_NO_EVACUATION);
        assertThat(Values.instant(plan.getNotices(0).getSince())).isEqualTo(TestRailway.time("07:30"));
    }

    private static Forecast anemometers(Level level, SilentSensor... silent) {
        HazardWindow window = new HazardWindow(
                Kind.WIND,
                new Place.OnTrack("C", "D"),
                TestRailway.time("07:00"),
                TestRailway.time("07:30"),
                level,
                Optional.empty(),
                "anemometer",
                true);
        return new Forecast(
                "anemometers",
                Optional.empty(),
                TestRailway.time("07:00"),
                List.of(window),
                List.of(),
                Subject.ANEMOMETERS,
                List.of(silent));
    }

    @Test
    void restrictionDoesNotRunOutWhenItsProducerFallsSilent() {
        assertThat(plan("08:00", anemometers(Level.STOP)).getTrains(0).getPlaceId())
                .isEqualTo("C");
    }

    @Test
    void slowRestrictionIsPassedOnToTheTrain() {
        assertThat(plan("08:00", anemometers(Level.SLOW)).getTrains(0).getReason())
                .contains("25 km/h between C and D");
    }

    @Test
    void anemometersSayNothingOfWaterAndASilentOneUncoversItsTrack() {
        assertThat(plan("08:00", anemometers(Level.SLOW)).getNoticesList())
                .extracting(Notice::getCode)
                .contains(NoticeCode.NOTICE_CODE_NO_FORECAST);
        Forecast dry = TestWindows.forecast(List.of());
        assertThat(plan("08:00", dry, anemometers(Level.SLOW)).getTrains(0).getUncovered())
                .isFalse();
        GetPlanResponse plan = plan(
                "08:00",
                dry,
                anemometers(
                        Level.SLOW, new SilentSensor("w1", new Place.OnTrack("A", "B"), TestRailway.time("07:40"))));
        assertThat(plan.getTrains(0).getUncovered()).isTrue();
        assertThat(plan.getNoticesList()).extracting(Notice::getInput).contains("w1");
    }

    @Test
    void misspeltStopLiftsNoWindow() {
        plan("08:00", flood("B", "C"));
        for (String typo : List.of("Cc", "Ccc")) {
            GetPlanResponse plan = plan("08:00", flood("B", typo));
            assertThat(plan.getTrains(0).getPlaceId()).isEqualTo("B");
            assertThat(plan.getNoticesList())
                    .extracting(Notice::getCode)
                    .contains(NoticeCode.NOTICE_CODE_UNPLACED_WINDOW);
        }
        assertThat(plan("08:00", flood("C", "D")).getTrains(0).getPlaceId()).isEqualTo("C");
    }
}
