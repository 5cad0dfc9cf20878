package taihi.formats.street;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import taihi.formats.file.InputFile;
import taihi.railway.problem.Findings;
import taihi.railway.street.Shelter;
import taihi.railway.street.StreetMap;
import taihi.railway.street.Way;
import taihi.railway.testing.Checkout;

class StreetFilesTest {
    private static final String NODES = "<node id='1' lat='35' lon='139'/><node id='2' lat='35.001' lon='139'/>";

    private final Findings findings = new Findings();

    private static String osm(String tags) {
        return "<osm><way id='9'><nd ref='1'/><nd ref='2'/><nd ref='3'/>" + tags + "</way>" + NODES + "</osm>";
    }

    @Test
    void gzippedXmlWithAClippedWayLoads() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(osm("<tag k='highway' v='footway'/>").getBytes(UTF_8));
        }
        StreetMap map = OsmReader.read(InputFile.of("s.osm.gz", bytes.toByteArray()), findings);
        assertThat(map.streets()).containsExactly(new StreetMap.Street(0, 1, Way.PLAIN));
        assertThat(findings.list()).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<tag k='highway' v='motorway'/>",
                "<tag k='railway' v='rail'/>",
                "<tag k='highway' v='primary'/><tag k='foot' v='no'/>",
                "<tag k='highway' v='service'/><tag k='access' v='private'/>"
            })
    void wayClosedToWalkersIsLeftOut(String tags) {
        assertThatThrownBy(() -> OsmReader.read(InputFile.of("s.osm", osm(tags)), findings))
                .hasMessageContaining("no street");
    }

    @Test
    void entitiesAreNotExpanded() {
        String xml = "<!DOCTYPE osm [<!ENTITY e 'footway'>]>" + osm("<tag k='highway' v='&e;'/>");
        assertThatThrownBy(() -> OsmReader.read(InputFile.of("s.osm", xml), findings))
                .hasMessageContaining("damaged");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"kumamoto.osm.pbf", "porto-alegre.osm.pbf", "sapporo.osm", "shinjuku.osm.pbf", "yoyogi.osm.pbf"})
    void realExtractLoadsWholeAndIsRefusedCutOff(String name) throws IOException {
        byte[] bytes = Files.readAllBytes(Checkout.shared("data/streets/" + name));
        assertThat(OsmReader.read(InputFile.of(name, bytes), findings).streets())
                .hasSizeGreaterThan(500);
        assertThatThrownBy(() -> OsmReader.read(InputFile.of(name, Arrays.copyOf(bytes, bytes.length - 20)), findings))
                .hasMessageContaining("cut off");
    }

    @Test
    void onlySheltersFitForFloodsAndOpenToAllAreOffered() {
        String table = "名称,緯度,経度,災害種別_洪水,受入対象者\n学校,35,139,○,\n公園,35,139,,\n会館,35,139,△,\n施設,35,139,1,高齢者\n不明,,139,1,\n";
        assertThat(ShelterReader.read(InputFile.of("s.csv", table), findings))
                .filteredOn(Shelter::takesPassengersInFlood)
                .extracting(Shelter::name)
                .containsExactly("学校");
        assertThat(findings.list())
                .extracting(finding -> finding.origin().number())
                .containsExactly(4L, 6L);
    }

    @Test
    void listWithNoFloodColumnIsUsedWithAFinding() {
        assertThat(ShelterReader.read(InputFile.of("s.csv", "name,lat,lon\nHall,35,139"), findings))
                .allMatch(Shelter::takesPassengersInFlood)
                .hasSize(1);
        assertThat(findings.list().get(0).message()).contains("no flood column");
    }

    @ParameterizedTest
    @CsvSource({
        "shinjuku.geojson, 129, 60",
        "shinjuku-emergency.geojson, 10, 0",
        "kumamoto.geojson, 317, 220",
        "ichikawa.csv, 121, 102"
    })
    void realListsGiveTheirPublishedCounts(String name, int all, int offered) {
        assertThat(ShelterReader.read(InputFile.read(Checkout.shared("data/shelters/" + name)), findings))
                .hasSize(all)
                .filteredOn(Shelter::takesPassengersInFlood)
                .hasSize(offered);
    }
}
