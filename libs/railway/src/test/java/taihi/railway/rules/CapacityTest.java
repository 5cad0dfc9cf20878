package taihi.railway.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static taihi.railway.testing.TestRailway.railway;

import org.junit.jupiter.api.Test;
import taihi.railway.Railway;
import taihi.railway.testing.TestRailway;

class CapacityTest {
    private final TestRailway line = railway("A B C D E")
            .train("local", "A 08:00, B 08:04, C 08:08, D 08:12, E 08:16")
            .train("back", "E 08:30, D 08:34, C 08:38, B 08:42, A 08:46");

    private Capacity capacity() {
        return Capacity.of(line.build(), TestRailway.DAY);
    }

    private Road road(String trip) {
        Railway railway = line.build();
        return Capacity.of(railway, TestRailway.DAY)
                .road(railway.timetable().trips(trip).get(0).course());
    }

    @Test
    void aTerminusHasItsPlatformsTwiceOverAndItsSidings() {
        int end = road("local").platforms(4);
        assertThat(road("back").platforms(0)).isEqualTo(end);
        assertThat(road("back").platforms(1)).isNotEqualTo(road("local").platforms(3));
        assertThat(capacity().tracks(end)).isEqualTo(2);
        line.platforms("E", 2).sidings("E", 3);
        assertThat(capacity().tracks(end)).isEqualTo(7);
    }

    @Test
    void aTerminusHoldsAsManyAsItsTimetableKeepsThere() {
        line.train("2", "D 08:15, E 08:19").train("2b", "E 08:35, D 08:39").block("2", "2b");
        line.train("3", "D 08:20, E 08:24").train("3b", "E 08:40, D 08:44").block("3", "3b");
        assertThat(capacity().tracks(road("local").platforms(4))).isEqualTo(3);
    }

    @Test
    void aTrainThatTurnsWhileOthersRunThroughMustHaveASiding() {
        line.train("in", "A 08:10, B 08:14, C 08:18").train("out", "C 08:28, B 08:32, A 08:36");
        int platforms = road("in").platforms(2);
        assertThat(capacity().room(Resource.sidings(platforms))).isZero();
        line.train("through", "A 08:15, B 08:19, C 08:23, D 08:27");
        platforms = road("in").platforms(2);
        assertThat(capacity().room(Resource.sidings(platforms))).isEqualTo(1);
        assertThat(capacity().room(Resource.platforms(platforms))).isEqualTo(1);
    }

    @Test
    void aStationOnASingleLineHasOneTrackUnlessItIsListedOrTrainsCrossThere() {
        line.tracks("A", "E", 1).platforms("B", 1).train("crosses", "E 08:08, D 08:12, C 08:16");
        Road road = road("local");
        assertThat(road.opposingSide(1)).isEqualTo(Road.NONE);
        assertThat(road.opposingSide(2)).isEqualTo(road("back").side(2));
        assertThat(road.opposingSide(3)).isEqualTo(Road.NONE);
        assertThat(road.loopBefore(2)).isEqualTo(1);
        assertThat(road.loopAfter(1)).isEqualTo(3);
    }

    @Test
    void theTableCanSayThatBothDirectionsShare() {
        line.bothWays("C", 3);
        assertThat(road("local").berths(2)).isEqualTo(road("back").berths(2));
        assertThat(capacity().tracks(road("local").platforms(2))).isEqualTo(3);
    }

    @Test
    void onFourTracksAnExpressKeepsToItsOwnPairAndHasPlatformsOnlyWhereItCalls() {
        line.train("express", "A 09:00, C 09:05, E 09:10").tracks("A", "D", 4).platforms("C", 3);
        Road local = road("local");
        Road express = road("express");
        assertThat(express.track(2)).isNotEqualTo(local.track(2));
        assertThat(express.track(3)).isEqualTo(local.track(3));
        assertThat(express.hasPlatform(1)).isFalse();
        assertThat(express.hasPlatform(2)).isTrue();
        assertThat(capacity().berths(local.berths(2))).isEqualTo(2);
        assertThat(capacity().berths(express.berths(2))).isEqualTo(1);
    }
}
