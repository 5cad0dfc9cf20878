package taihi.formats.passenger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import taihi.formats.file.InputFile;
import taihi.railway.passenger.Group;

class PassengerTablesTest {
    private static final String DEMAND = "group_id,origin,destination,start,end,passengers,alternatives\n";

    private static List<Group> demand(String rows) {
        return DemandReader.read(InputFile.of("demand.csv", DEMAND + rows));
    }

    private static List<DelayReader.Delay> delays(String rows) {
        return DelayReader.read(InputFile.of("delays.csv", "trip_id,stop_id,seconds\n" + rows));
    }

    @Test
    void aGroupComesOverASpanOrAtOnce() {
        List<Group> groups = demand("1,A,B,8:00,25:10:30,90,\n2,A,B,４:40 PM,,2.5,JR:uji:10000 | nara:0.5\n");
        assertThat(groups).extracting(Group::startSeconds).containsExactly(28_800, 60_000);
        assertThat(groups).extracting(Group::endSeconds).containsExactly(90_630, 60_000);
        assertThat(groups).extracting(Group::passengers).containsExactly(90.0, 2.5);
        assertThat(groups.get(1).alternatives())
                .containsExactly(new Group.Alternative("JR:uji", 10_000), new Group.Alternative("nara", 0.5));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {"1 200;1200", "1,200.5;1200.5", "1,5;1.5", "0,125;0.125", "1200.0;1200"})
    void amountsAreReadAsSpreadsheetsWriteThem(String written, double meant) {
        assertThat(demand("1,A,B,08:00,,\"" + written + "\"").get(0).passengers())
                .isEqualTo(meant);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "1,A,B,23:00,00:30,5;end \"00:30\" is before start",
                "1,A,B,8 o'clock,,5;start \"8 o'clock\" is not a clock time",
                "1,A,B,08:00,,-5;passengers \"-5\" is not from 0",
                "1,A,,08:00,,5;destination is missing",
                "1,A,B,08:00,,2.400;passengers \"2.400\" may have a point for thousands",
                "1,A,B,08:00,,5,uji;alternatives \"uji\" is not written as stop:cost"
            })
    void aBadGroupIsRefusedWithItsRow(String row, String cause) {
        assertThatThrownBy(() -> demand(row)).hasMessageStartingWith("demand.csv row 2: " + cause);
    }

    @Test
    void aRepeatedGroupAndAnEmptyTableAreRefused() {
        assertThatThrownBy(() -> demand("1,A,B,08:00,,5\n1,A,B,08:00,,5"))
                .hasMessageContaining("row 3: group_id \"1\" is listed twice");
        assertThatThrownBy(() -> demand("")).hasMessageContaining("no groups");
    }

    @Test
    void delaysAreWholeSecondsAndNeverNegative() {
        assertThat(delays("a,A,\"1,200\"\nb,B,1.0\n"))
                .extracting(DelayReader.Delay::seconds)
                .containsExactly(1200, 1);
        assertThat(delays("")).isEmpty();
        assertThatThrownBy(() -> delays("a,A,-60")).hasMessageStartingWith("delays.csv row 2: seconds \"-60\"");
        assertThatThrownBy(() -> delays("a,A,1.200")).hasMessageContaining("is not a whole number");
    }
}
