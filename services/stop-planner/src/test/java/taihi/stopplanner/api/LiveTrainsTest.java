package taihi.stopplanner.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static taihi.railway.testing.TestRailway.railway;
import static taihi.railway.testing.TestWindows.flood;
import static taihi.stopplanner.api.Day.clock;
import static taihi.stopplanner.api.Day.late;
import static taihi.stopplanner.api.Day.seen;
import static taihi.stopplanner.api.Day.times;

import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import taihi.railway.network.SectionTraits;
import taihi.railway.network.Structure;
import taihi.railway.testing.TestRailway;
import taihi.stopplanner.v1.Tracking;

/** By its timetable t clears D to E at 08:16, a minute before the water. Stations are 2 km apart. */
class LiveTrainsTest {
    private final TestRailway line =
            railway("A B C D E F").train("t", "A 08:00, B 08:03-08:04, C 08:07-08:08, D 08:11-08:12, E 08:16, F 08:20");

    private Day day() {
        return new Day(line).under(flood("D", "E", "08:17"));
    }

    @Test
    void delayMakesATrainLateForAWindow() {
        assertThat(day().hears("08:05", late("t", 60)).plan("08:05")).isEqualTo("t runs");
        Day day = day().hears("08:05", late("t", 61));
        assertThat(day.plan("08:05")).isEqualTo("t D");
        assertThat(day.order("t").getDelaySeconds()).isEqualTo(61);
        assertThat(day.order("t").getTracking()).isEqualTo(Tracking.TRACKING_LIVE);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'stopId': 'C', 'arrival': {'time': @08:12}}",
                "{'stopSequence': 3, 'arrival': {'delay': 300}}",
                "{'stopId': 'C', 'stopSequence': 77, 'departure': {'time': @08:13}}",
                "{'stopId': 'nowhere', 'arrival': {'delay': 0}}, {'stopId': 'C', 'arrival': {'delay': 300, 'time': 0}}",
                "{'stopId': 'C', 'arrival': {'delay': 300}}, {'stopId': 'D', 'scheduleRelationship': 'NO_DATA'}",
                "{'stopId': 'C', 'arrival': {'delay': 300}}, {'stopId': 'D', 'arrival': {'time': 5}}"
            })
    void partialUpdateCarriesItsDelayOn(String stops) {
        Day day = day().hears("08:10", times("t", stops));
        assertThat(day.plan("08:10")).isEqualTo("t D");
        assertThat(clock(day.order("t").getArriveAt())).isEqualTo("08:16");
    }

    @Test
    void trainDoesNotBrakeForAStopThatItSkips() {
        // Ten seconds short of B at 11 m/s. It can stop there only if it was going to.
        Day day = new Day(line).under(flood("B", "C", "08:00"));
        assertThat(day.plan("08:02:50")).isEqualTo("t B");
        day.hears("08:02:50", times("t", "{'stopId': 'B', 'scheduleRelationship': 'SKIPPED'}"));
        assertThat(day.plan("08:02:50")).endsWith("exposed");
    }

    @Test
    void lateTrainIsPlannedAfterItsTripShouldHaveEnded() {
        assertThat(day().hears("08:40", seen("t", 3000)).plan("08:40")).isEqualTo("t D");
    }

    @Test
    void positionOutranksPredictedTimes() {
        Day day = day().hears("08:06", late("t", 600), seen("t", 8500));
        assertThat(day.plan("08:06")).isEqualTo("t runs");
        assertThat(day.order("t").getPosition().getLat())
                .isCloseTo(TestRailway.point(0, 8500).lat(), within(1e-4));
        assertThat(day.order("t").getBearingDegrees()).isZero();
    }

    @Test
    void trainSeenAtAPlatformCanStayThere() {
        String atD = "'vehicle': {'trip': {'tripId': 't'}, 'stopId': 'D', 'currentStatus': 'STOPPED_AT'}";
        assertThat(day().hears("08:30", atD).plan("08:30:20")).isEqualTo("t D");
    }

    @Test
    void positionOffTheTrackIsNotUsed() {
        Day day = day().hears("08:05", late("t", 300), seen("t", 90_000));
        assertThat(day.plan("08:05")).isEqualTo("t D");
        assertThat(day.warnings()).contains("REPORTS_UNUSED");
    }

    @Test
    void cancelledTripHasNoOrderUnlessItsTrainIsStillSeen() {
        Day day = day().hears("08:10", "'tripUpdate': {'trip': {'tripId': 't', 'scheduleRelationship': 'CANCELED'}}");
        assertThat(day.plan("08:10")).isEmpty();
        assertThat(day.hears("08:11", seen("t", 3000)).plan("08:11")).isEqualTo("t D");
    }

    @Test
    void addedTripIsLaidAlongTheTrackAndSeesTheStationsThatItPasses() {
        Day day = day().hears(
                        "09:00",
                        "'tripUpdate': {'trip': {'tripId': 'extra', 'scheduleRelationship': 'ADDED'}, 'stopTimeUpdate': ["
                                + "{'stopId': 'A', 'departure': {'time': @08:59}}, {'stopId': 'F', 'arrival': {'time': @09:15}}]}");
        assertThat(day.plan("09:00")).isEqualTo("extra D");
    }

    @Test
    void unknownTripThatListsOnlyItsNextStopsIsPlannedFromWhereItIsSeen() {
        String next = times(
                "x", "{'stopId': 'E', 'arrival': {'time': @09:10}}, {'stopId': 'F', 'arrival': {'time': @09:14}}");
        assertThat(day().hears("09:00", next, seen("x", 3000)).plan("09:00")).isEqualTo("x D");
    }

    @Test
    void unknownTrainIsPlannedByItsRouteAndBearingOrElseWarnedOf() {
        String facing = "'vehicle': {'trip': {'tripId': 'x', 'routeId': 't'}, 'position': {" + Day.point(3000)
                + ", 'bearing': 10}}";
        assertThat(day().hears("09:00", facing).plan("09:00")).isEqualTo("x D");
        Day day = day().hears("09:00", seen("x", 3000));
        assertThat(day.plan("09:00")).isEmpty();
        assertThat(day.warnings()).containsExactly("UNPLANNED_TRAIN");
    }

    @Test
    void silentTrainIsNotCountedOnToClearAWindow() {
        Day day = day().hears("08:05", seen("t", 2667));
        assertThat(day.plan("08:07")).isEqualTo("t runs");
        assertThat(day.plan("08:07:30")).isEqualTo("t D");
        assertThat(day.order("t").getTracking()).isEqualTo(Tracking.TRACKING_SILENT);
        assertThat(day.order("t").getReason()).contains("Not heard since 08:05:00");
        assertThat(day.warnings()).containsExactly("SILENT_TRAINS");
        assertThat(clock(day.last().getDegradedSince())).isEqualTo("08:05");
    }

    @Test
    void silentTrainIsNeverTakenToBePastTheWater() {
        for (String at : List.of("08:18", "08:40")) {
            Day day = day().hears("08:05", seen("t", 2667));
            assertThat(day.plan(at)).isEqualTo("t D");
            assertThat(day.order("t").getReason()).contains("It may be as far on as");
        }
    }

    @Test
    void trainLastHeardNearItsEndIsTakenToHaveArrived() {
        assertThat(day().hears("08:19", seen("t", 9500)).plan("08:25")).isEmpty();
    }

    @Test
    void delayIsPassedToTheTrainThatCannotGetBy() {
        line.train("u", "A 08:02, B 08:05-08:05:30, C 08:08:30-08:09, D 08:12-08:12:30, E 08:16:30, F 08:21")
                .platforms("D", 1);
        assertThat(day().plan("08:04")).isEqualTo("t runs; u runs");
        Day day = day().hears(
                        "08:04", times("t", "{'stopId': 'B', 'arrival': {'delay': 0}, 'departure': {'delay': 300}}"));
        assertThat(day.plan("08:04")).isEqualTo("t D; u C");
        assertThat(day.warnings()).containsExactly("UNREPORTED_TRAINS");
    }

    @Test
    void delayIsPassedToTheTrainThatWaitsForSingleTrack() {
        line.train("back", "F 08:05, E 08:09, D 08:12-08:13, C 08:16, B 08:20")
                .section("C", "D", new SectionTraits(Structure.GROUND, 0, OptionalInt.empty(), 1, false));
        Day day = new Day(line).under(flood("B", "C", "08:21"));
        assertThat(day.plan("08:08")).isEqualTo("back runs; t runs");
        assertThat(day.hears("08:08", late("t", 240)).plan("08:08")).isEqualTo("back C; t runs");
    }
}
