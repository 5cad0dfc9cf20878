package taihi.formats.street;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import taihi.formats.file.InputFile;
import taihi.railway.problem.Findings;
import taihi.railway.street.Shelter;
import taihi.railway.street.StreetMap;
import taihi.railway.street.Way;
import taihi.railway.testing.Checkout;

/** A street from node 1 north through 2 to 3, and a line from 4 to 5 that crosses its first piece. */
class FootNetworkTest {
    private final Findings findings = new Findings();

    private static String tags(String pairs) {
        return Stream.of(pairs.split(" ", -1))
                .filter(pair -> !pair.isEmpty())
                .map(pair -> "<tag k='" + pair.replace("=", "' v='") + "'/>")
                .collect(Collectors.joining());
    }

    private StreetMap read(String street, String middleNode, String... across) {
        String xml = "<osm><node id='3' lat='35.002' lon='139'/><node id='1' lat='35' lon='139'/>"
                + "<node id='2' lat='35.001' lon='139'>" + tags(middleNode) + "</node>"
                + "<node id='4' lat='35.0005' lon='138.999'/><node id='5' lat='35.0005' lon='139.001'/>"
                + "<way id='1'><nd ref='1'/><nd ref='2'/><nd ref='3'/>" + tags(street) + "</way>"
                + Stream.of(across)
                        .map(way -> "<way id='2'><nd ref='4'/><nd ref='5'/>" + tags(way) + "</way>")
                        .collect(Collectors.joining())
                + "<relation id='1'>" + tags("highway=motorway") + "</relation></osm>";
        return OsmReader.read(InputFile.of("s.osm", xml), findings);
    }

    @ParameterizedTest
    @CsvSource({
        "highway=primary oneway=yes, GROUND, STEP_FREE",
        "highway=service access=no foot=yes, GROUND, STEP_FREE",
        "highway=steps, GROUND, STEPS",
        "highway=path wheelchair=no, GROUND, OBSTRUCTED",
        "highway=footway tunnel=yes, UNDERPASS, STEP_FREE",
        "highway=primary layer=-1, UNDERPASS, STEP_FREE",
        "highway=corridor level=-2, UNDERPASS, STEP_FREE",
        "highway=footway tunnel=building_passage layer=-1, GROUND, STEP_FREE",
        "highway=footway tunnel=no bridge=no, GROUND, STEP_FREE",
        "highway=footway bridge=yes layer=1, BRIDGE, STEP_FREE"
    })
    void tagsSayWhatAWayIsLike(String tags, Way.Grade grade, Way.Surface surface) {
        assertThat(read(tags, "").streets().get(0).way())
                .isEqualTo(Way.PLAIN.with(grade).with(surface));
    }

    @ParameterizedTest
    @CsvSource({
        "highway=residential, OVERPASS",
        "highway=motorway, OVERPASS",
        "railway=rail, OVERPASS",
        "waterway=river, BRIDGE",
        "highway=footway, BRIDGE",
        "highway=primary layer=-1, BRIDGE",
        "highway=primary;waterway=river, BRIDGE"
    })
    void onlyABridgeOverTrafficAndNoWaterIsKnownToBeHigh(String beneath, Way.Grade grade) {
        assertThat(read("highway=footway bridge=yes", "", beneath.split(";", -1))
                        .streets()
                        .get(0)
                        .way()
                        .grade())
                .isEqualTo(grade);
    }

    @ParameterizedTest
    @CsvSource({
        "barrier=gate, true, STEP_FREE",
        "barrier=gate access=private, false, STEP_FREE",
        "barrier=gate access=private foot=yes, true, STEP_FREE",
        "barrier=gate locked=yes, false, STEP_FREE",
        "barrier=fence, false, STEP_FREE",
        "barrier=stile, true, OBSTRUCTED"
    })
    void barrierStopsThoseWhoCannotPassIt(String tags, boolean joined, Way.Surface surface) {
        List<StreetMap.Street> streets = read("highway=path", tags).streets();
        assertThat(streets.get(0).to() == streets.get(1).from()).isEqualTo(joined);
        assertThat(streets.get(0).way().surface()).isEqualTo(surface);
    }

    @Test
    void namesComeInBothLanguages() {
        Way way = read("highway=primary name=電車通り name:en=Densha-dori", "")
                .streets()
                .get(0)
                .way();
        assertThat(List.of(way.inEnglish(), way.inJapanese())).containsExactly("Densha-dori", "電車通り");
    }

    @Test
    void nodesOfOneLevelCrossingAreMerged() {
        String crossing = tags("railway=level_crossing");
        String xml = "<osm><node id='8' lat='35' lon='139'>" + crossing + tags("name=Mill") + "</node>"
                + "<node id='7' lat='35.0001' lon='139'>" + crossing + "</node>"
                + "<node id='9' lat='35.002' lon='139'>" + crossing
                + "</node><node id='6' lat='35.004' lon='139'/></osm>";
        assertThat(OsmReader.levelCrossings(InputFile.of("s.osm", xml), findings))
                .extracting(site -> String.format(
                        Locale.ROOT,
                        "%s %s %.5f",
                        site.id(),
                        site.name(),
                        site.point().lat()))
                .containsExactly("osm-7 Mill 35.00005", "osm-9 osm-9 35.00200");
    }

    /** The extract has 94 such nodes, nearly all on double track. */
    @Test
    void levelCrossingsAreReadFromPbf() {
        assertThat(OsmReader.levelCrossings(InputFile.read(Checkout.shared("data/streets/shinjuku.osm.pbf")), findings))
                .hasSizeBetween(30, 50);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1200|1200",
                "1,200|1200",
                "500.000|500",
                "約300名|300",
                "１，２００人|1200",
                "1200.0|1200",
                "0|0",
                "-|",
                "many|",
                "-5|",
                "1.5|"
            })
    void capacityReadsAsPeopleWriteIt(String text, Integer people) {
        Shelter shelter = ShelterReader.read(
                        InputFile.of("s.csv", "name,lat,lon,flood,収容人数\nHall,35,139,1,\"" + text + "\""), findings)
                .get(0);
        assertThat(shelter.capacity()).isEqualTo(people == null ? OptionalInt.empty() : OptionalInt.of(people));
        assertThat(findings.list()).hasSize(people == null && !text.equals("-") ? 1 : 0);
    }
}
