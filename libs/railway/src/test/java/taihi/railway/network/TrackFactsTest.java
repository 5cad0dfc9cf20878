package taihi.railway.network;

import static org.assertj.core.api.Assertions.assertThat;
import static taihi.railway.testing.TestRailway.railway;

import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import taihi.railway.Railway;
import taihi.railway.testing.TestRailway;

class TrackFactsTest {
    private final TestRailway line = railway("A B C D E").train("local", "A 08:00, B, C 08:08, D 08:12");

    private static String where(Course course, IntPredicate holds) {
        return IntStream.range(0, course.stationCount())
                .filter(holds)
                .mapToObj(i -> course.station(i).id())
                .collect(Collectors.joining());
    }

    private static Course course(Railway railway, String trip) {
        return railway.timetable().trips(trip).get(0).course();
    }

    @Test
    void tripsThatListTheSameStopsMayCallAtDifferentOnes() {
        line.train("rapid", "A 09:00, (B) 09:03, C 09:06, D 09:10").train("express", "A 10:00, D 10:08");
        line.route("r", 2, "local", "rapid");
        Railway railway = line.build();
        assertThat(railway.timetable().trips())
                .extracting(trip -> where(trip.course(), trip.course()::callsAt))
                .containsExactly("ABCD", "ACD", "AD");
    }

    @Test
    void callsAndSeamsOutlastJoiningAndCutting() {
        Railway railway = line.train("express", "A 10:00, D 10:08")
                .train("on", "D 10:09, E 10:12")
                .build();
        Course part = course(railway, "express").then(course(railway, "on")).part(1, 4);
        assertThat(where(part, part::callsAt)).isEqualTo("DE");
        assertThat(where(part, part::startsTrip)).isEqualTo("BD");
    }

    @Test
    void linesThatEndAtPlatformsOfTheirOwnShareNoTrack() {
        line.stop("D1", "D 1", "D", 0, 6000).stop("D2", "D 2", "D", 10, 6000);
        line.train("in", "C 09:00, D1 09:04").train("on", "D2 09:07, E 09:11");
        Railway railway = line.build();
        assertThat(course(railway, "in").platformGroup(1))
                .isNotEqualTo(course(railway, "on").platformGroup(0));
    }

    @Test
    void subwayWithNoStructureIsBothTunnelAndGround() {
        Network network = line.route("metro", 401, "local")
                .section("A", "B", Structure.TUNNEL, false)
                .tracks("B", "C", 1)
                .build()
                .network();
        assertThat(network.sections())
                .extracting(each -> each.from().id() + each.to().id() + " "
                        + network.traits(each).structures() + " " + network.isStructureAssumed(each))
                .containsExactlyInAnyOrder("AB [TUNNEL] false", "BC [GROUND, TUNNEL] true", "CD [GROUND, TUNNEL] true");
    }

    @Test
    void mixSparesAProgramThatKnowsOneStructureNothing() {
        Network network = line.structures("A", "D", 6, Structure.GROUND, Structure.VIADUCT)
                .build()
                .network();
        SectionTraits traits = network.traits(network.sections().get(0));
        assertThat(traits.structure()).isEqualTo(Structure.VIADUCT);
        assertThat(traits.clearanceMetres()).isZero();
    }

    @Test
    void sidingsAloneDoNotListAStationsPlatforms() {
        Network network =
                line.sidings("D", 3).bothWays("B", 1).platforms("C", 2).build().network();
        assertThat(network.sidings(network.known("D"))).isEqualTo(3);
        assertThat(network.stations())
                .filteredOn(network::hasListedPlatforms)
                .extracting(Station::id)
                .containsExactly("B", "C");
        assertThat(network.stations())
                .filteredOn(network::sharesPlatforms)
                .extracting(Station::id)
                .containsExactly("B");
    }
}
