package taihi.formats.gtfs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import taihi.formats.file.InputFile;
import taihi.railway.passenger.TransferRule;
import taihi.railway.problem.Findings;

class TransferReaderTest {
    @Test
    void eachTypeIsReadAndTheRestIsReported() {
        Findings findings = new Findings();
        List<TransferRule> rules = TransferReader.read(InputFile.of("transfers.txt", """
                from_stop_id,to_stop_id,transfer_type,min_transfer_time,from_trip_id
                A,B,,,
                A,A,1,,
                B,C,2,240,
                C,D,3,,
                D,E,2,soon,
                E,E,4,,t1
                """), findings);
        assertThat(rules)
                .containsExactly(
                        new TransferRule("A", "B", TransferRule.Type.RECOMMENDED, 0),
                        new TransferRule("A", "A", TransferRule.Type.TIMED, 0),
                        new TransferRule("B", "C", TransferRule.Type.LEAST_TIME, 240),
                        new TransferRule("C", "D", TransferRule.Type.FORBIDDEN, 0));
        assertThat(findings.list())
                .map(Object::toString)
                .containsExactly(
                        "transfers.txt row 6: min_transfer_time \"soon\" is not a number; transfer left out",
                        "transfers.txt row 7: rules for particular routes or trips are not applied (1 such rows)");
    }
}
