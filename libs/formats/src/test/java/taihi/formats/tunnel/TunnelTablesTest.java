package taihi.formats.tunnel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import taihi.formats.file.InputFile;
import taihi.railway.problem.Findings;
import taihi.railway.tunnel.DepthCurve;
import taihi.railway.tunnel.Entrance;
import taihi.railway.tunnel.Profile;

class TunnelTablesTest {
    private static final String INFLOWS = "station,entrance,width_m,lag_s,time_s,street_depth_m\n";

    private final Findings findings = new Findings();

    private List<Entrance> inflows(String rows) {
        return InflowsReader.read(InputFile.of("i.csv", INFLOWS + rows.replace('|', '\n')), "B"::equals, findings);
    }

    @Test
    void profileMayRunBackwardsAndBeSavedByASpreadsheet() {
        Profile profile = ProfileReader.read(
                InputFile.of("p.csv", "Line 1\r\n\r\nKM;Elevation (m);Station\r\n2,2;0;B\r\n1,1;-5,5;\r\n0;-0;A\r\n"),
                findings);
        assertThat(profile.points()).extracting(Profile.Point::metres).containsExactly(0.0, 1100.0, 2200.0);
        assertThat(profile.crests()).containsExactly(new Profile.Turn(0, 0), new Profile.Turn(2, 2));
        assertThat(profile.elevationAt(550)).isEqualTo(-2.75);
        assertThat(findings.list()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "0,0,A,|0,-1,B,# p.csv row 3: km \"0\" is listed twice",
                "0,0,A,|1,-1,A,# p.csv row 3: station \"A\" is listed twice",
                "0,0,A,|1,,B,# p.csv row 3: elevation_m is missing",
                "0,0,A,|1,-1,B,400# p.csv row 3: refuge_m \"400\" is given at a point that is not a crest",
                "0,0,A,# at least two rows",
                "0,0,A,|4000,-1,B,# is km in metres?"
            })
    void badProfileIsRefused(String rows, String message) {
        InputFile file = InputFile.of("p.csv", "km,elevation_m,station,refuge_m\n" + rows.replace('|', '\n'));
        assertThatThrownBy(() -> ProfileReader.read(file, findings)).hasMessageContaining(message);
    }

    @Test
    void depthIsLinearBetweenRowsInAnyOrderAndHoldsAfterTheLast() {
        DepthCurve street = inflows("B,1,2,30,100,0.4|B,1,,,0,0").get(0).street();
        assertThat(DoubleStream.of(-1, 25, 100, 5000).map(street::metresAt).toArray())
                .containsExactly(0, 0.1, 0.4, 0.4);
    }

    @Test
    void streetThatIsWetAtItsFirstTimeIsNotTakenToBeDryBefore() {
        assertThat(inflows("B,1,2,0,600,0.4").get(0).street().metresAt(0)).isEqualTo(0.4);
        assertThat(findings.list()).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "Q,1,2,0,0,0# i.csv row 2: station \"Q\" is not a station",
                "B,1,2,0,0,0|B,1,3,0,60,0# i.csv row 3: width_m \"3\" differs from row 2",
                "B,1,2,0,0,0|B,1,2,0,60,# i.csv row 3: street_depth_m is missing",
                "B,1,2,0,0,0|B,1,2,0,0,1# i.csv row 3: time_s \"0\" already has another depth",
                "B,1,2,0,0,-1# i.csv row 2: street_depth_m \"-1\" is not from 0 to 20",
                "B,1,2,0,,# i.csv row 2: give time_s and street_depth_m, or lat and lon",
                "|# there is no entrance"
            })
    void badInflowsAreRefused(String rows, String message) {
        assertThatThrownBy(() -> inflows(rows)).hasMessageContaining(message);
    }
}
