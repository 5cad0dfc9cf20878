package taihi.formats.gtfs;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import taihi.railway.Railway;
import taihi.railway.feed.Infrastructure;
import taihi.railway.problem.Findings;
import taihi.railway.testing.Checkout;
import taihi.railway.timetable.Timetable;
import taihi.railway.timetable.Workings;

/** Which lines run through is model-labelled, from general knowledge of Tokyo's railways. */
class RealBordersTest {
    private static Map<String, Long> throughTrains(String feed) {
        Findings findings = new Findings();
        Timetable timetable = Railway.of(
                        GtfsReader.read(Checkout.shared("data/gtfs/" + feed), findings), Infrastructure.NONE, findings)
                .timetable();
        Workings workings = timetable.workings(LocalDate.of(2026, 9, 8));
        return timetable.trips().stream()
                .flatMap(trip -> workings.after(trip).stream())
                .filter(link -> link.kind() == Workings.Kind.THROUGH)
                .collect(Collectors.groupingBy(
                        link -> link.from().routeId() + " " + link.to().routeId(), Collectors.counting()));
    }

    @Test
    void tokyosSubwaysRunThroughButLinesThatOnlyMeetDoNot() {
        Map<String, Long> trains = throughTrains("tokyo-weekday.zip");
        assertThat(trains)
                .doesNotContainKeys(
                        "JR-East.SaikyoKawagoe TokyoMetro.Marunouchi",
                        "TokyoMetro.Marunouchi JR-East.SaikyoKawagoe",
                        "Seibu.Tamako Seibu.Yamaguchi",
                        "Seibu.Yamaguchi Seibu.Tamako",
                        "JR-East.Yamanote TWR.Rinkai",
                        "Keikyu.Daishi Keikyu.Main",
                        "JR-East.JobanRapid Keisei.Matsudo",
                        "Tobu.Tojo JR-East.Hachiko");
        Map.of(
                        "TokyoMetro.Hanzomon Tokyu.DenEnToshi", 270,
                        "TokyoMetro.Hanzomon Tobu.TobuSkytreeBranch", 105,
                        "TokyoMetro.Chiyoda Odakyu.Odawara", 80,
                        "Toei.Shinjuku Keio.KeioNew", 185,
                        "Toei.Asakusa Keisei.Oshiage", 240,
                        "JR-East.SobuRapid JR-East.Yokosuka", 110,
                        "JR-East.SotetsuDirect Sotetsu.SotetsuShinYokohama", 45)
                .forEach((border, least) ->
                        assertThat(trains.get(border)).as(border).isGreaterThanOrEqualTo((long) least));
    }

    /** The Asakusa line's trains that end at Sengakuji are signed for Keikyu's stations, which the feed lacks. */
    @Test
    void trainsThatLeaveTheFeedAreNotTakenForTheShuttleThatMeetsThem() {
        assertThat(throughTrains("toei.zip")).containsOnlyKeys("2 2");
    }
}
