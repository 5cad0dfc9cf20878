package taihi.railway.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static taihi.railway.testing.TestRailway.railway;
import static taihi.railway.testing.TestWindows.flood;
import static taihi.railway.testing.TestWindows.slow;
import static taihi.railway.testing.TestWindows.window;

import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import taihi.railway.hazard.Kind;
import taihi.railway.hazard.Place;
import taihi.railway.network.SectionTraits;
import taihi.railway.network.Structure;
import taihi.railway.testing.TestRailway;

/** Each rule for timetables is broken by hand, and found. Stations are 2 km and 4 minutes apart. */
class TimetableAuditTest {
    private final TestRailway line = railway("A B C D").train("a", "A 08:00, B 08:04, C 08:08, D 08:12");

    private TestRailway withFollower() {
        return line.train("b", "A 08:06, B 08:10, C 08:14, D 08:18");
    }

    private TestRailway withReturn() {
        return line.train("back", "D 08:20, C 08:24, B 08:28, A 08:32");
    }

    @Test
    void theTimetableItselfPasses() {
        assertThat(new Trains(withReturn().train("close", "A 08:00:30, B 08:04:30"))
                        .shifted("a", 0)
                        .asTimetable())
                .isEmpty();
    }

    @Test
    void runningOrStandingInAWindow() {
        assertThat(new Trains(line, flood("B", "C", "08:08")).asTimetable()).isEmpty();
        assertThat(new Trains(line, flood("B", "C", "08:07:59")).asTimetable()).contains("a HAZARD");
        Trains kept = new Trains(line, window(Kind.GUST, new Place.OnTrack("B", "B"), "08:10", "08:15"));
        assertThat(kept.waits("a", 2000, "08:20").asTimetable()).containsExactly("a HAZARD");
    }

    /** The tail is 200 m, and so 24 s, behind the front. */
    @Test
    void aTailThatIsStillInTheStation() {
        assertThat(new Trains(line, flood("B", "B", "08:04:24")).asTimetable()).isEmpty();
        assertThat(new Trains(line, flood("B", "B", "08:04:23")).asTimetable()).containsExactly("a HAZARD");
    }

    @Test
    void standingInWindIsForbiddenOnlyOnAViaduct() {
        var wind = window(Kind.WIND, new Place.OnTrack("B", "C"), "08:10", "08:15");
        assertThat(new Trains(line, wind).waits("a", 3000, "08:20").asTimetable())
                .containsExactly("a CLOSED_AHEAD");
        line.structures("B", "C", 5, Structure.TUNNEL, Structure.VIADUCT);
        assertThat(new Trains(line, wind).waits("a", 3000, "08:20").asTimetable())
                .contains("a HAZARD");
    }

    @Test
    void settingOutForAStationThatIsStillClosed() {
        Trains trains = new Trains(line, window(Kind.WIND, new Place.OnTrack("C", "C"), "08:00", "08:30"));
        assertThat(trains.waits("a", 2000, "08:26").asTimetable()).containsExactly("a CLOSED_AHEAD");
        assertThat(trains.waits("a", 2000, "08:30").asTimetable()).isEmpty();
    }

    @Test
    void beingLeftInWaterBetweenTwoTrips() {
        Trains trains = new Trains(withReturn(), window(Kind.FLOOD, new Place.OnTrack("D", "D"), "08:14", "08:16"));
        assertThat(trains.asTimetable()).containsExactly("a LEFT");
    }

    @Test
    void keepingTimetableSpeedInASlowZone() {
        assertThat(new Trains(line, slow(flood("B", "C", "08:00"))).asTimetable())
                .containsExactly("a SPEED");
    }

    @Test
    void waitingWhereStoppingIsForbidden() {
        line.section("B", "C", Structure.BRIDGE, true).platforms("B", 1, 0, true);
        assertThat(new Trains(line).waits("a", 2000, "08:05").asTimetable()).containsExactly("a NO_STOP");
        assertThat(new Trains(line).waits("a", 3999, "08:09").asTimetable()).containsExactly("a NO_STOP");
        assertThat(new Trains(line).waits("a", 4000, "08:09").asTimetable()).isEmpty();
    }

    @Test
    void waitingAtAPlatformThatTheFastLineDoesNotHave() {
        line.train("express", "A 08:10, D 08:16").tracks("A", "D", 4);
        assertThat(new Trains(line).waits("express", 2000, "08:20").asTimetable())
                .containsExactly("express NO_STOP");
    }

    @Test
    void aShortHeadway() {
        assertThat(new Trains(withFollower()).shifted("a", 240).asTimetable()).isEmpty();
        assertThat(new Trains(line).shifted("a", 241).asTimetable()).containsExactly("b HEADWAY");
    }

    @Test
    void overtakingOnOpenLine() {
        assertThat(new Trains(withFollower()).waits("a", 5000, "08:30").asTimetable())
                .containsExactly("b OVERTAKING");
    }

    @Test
    void aPlatformThatIsTakenOrOnlyJustLeft() {
        assertThat(new Trains(withFollower()).waits("a", 4000, "08:30").asTimetable())
                .containsExactly("b PLATFORM");
        Trains close = new Trains(line).waits("a", 4000, "08:13:01").waits("b", 4000, "08:16");
        assertThat(close.asTimetable()).containsExactly("b PLATFORM");
        line.platforms("C", 2);
        assertThat(new Trains(line).waits("a", 4000, "08:30").asTimetable()).isEmpty();
    }

    @Test
    void aThirdTrainAtATerminusOfTwoTracks() {
        withFollower()
                .train("c", "A 08:20, B 08:24, C 08:28, D 08:32")
                .train("a2", "D 08:20, C 08:24")
                .train("b2", "D 08:26, C 08:30");
        assertThat(new Trains(line).shifted("a2", 3600).shifted("b2", 3600).asTimetable())
                .containsExactly("c PLATFORM");
        line.sidings("D", 1);
        assertThat(new Trains(line).shifted("a2", 3600).shifted("b2", 3600).asTimetable())
                .isEmpty();
    }

    @Test
    void aFullBlock() {
        withFollower().section("C", "D", new SectionTraits(Structure.GROUND, 0, OptionalInt.of(1), 2, false));
        assertThat(new Trains(line).shifted("a", 121).asTimetable()).containsExactly("b BLOCK");
    }

    @Test
    void meetingOnSingleTrack() {
        line.train("down", "C 08:20, B 08:24, A 08:28").tracks("B", "C", 1);
        assertThat(new Trains(line).shifted("a", 720).asTimetable()).isEmpty();
        assertThat(new Trains(line).shifted("a", 721).asTimetable()).containsExactly("down SINGLE_TRACK");
    }

    @Test
    void crossingAtAStationWithOneTrack() {
        line.train("down", "C 08:20, B 08:24, A 08:28").tracks("A", "C", 1);
        assertThat(new Trains(line).shifted("a", 1200).asTimetable()).containsExactly("down PLATFORM");
        line.platforms("B", 1);
        assertThat(new Trains(line).shifted("a", 1200).asTimetable()).isEmpty();
    }

    @Test
    void runningFasterThanPlanned() {
        assertThat(new Trains(line).hurries("a", 1).asTimetable()).containsExactly("a RUNNING_TIME");
    }

    @Test
    void leavingBeforeTheVehicleHasTurned() {
        assertThat(new Trains(withReturn()).shifted("a", 300).asTimetable()).isEmpty();
        assertThat(new Trains(line).shifted("a", 301).asTimetable()).containsExactly("a TURNAROUND");
    }

    @Test
    void turningWhereNoTrainCanReverse() {
        assertThat(new Trains(withReturn()).turns("a", 4000, "back", 2000).asTimetable())
                .containsExactly("a TURNBACK");
        line.turnback("C", 1);
        assertThat(new Trains(line).turns("a", 4000, "back", 2000).asTimetable())
                .isEmpty();
    }

    @Test
    void runningThroughThePlatformOfATrainThatWaitsToTurn() {
        withReturn().train("b", "A 08:06, B 08:10, C 08:14").turnback("C", 1);
        assertThat(new Trains(line).turns("a", 4000, "back", 2000).asTimetable())
                .containsExactly("b PLATFORM");
    }
}
