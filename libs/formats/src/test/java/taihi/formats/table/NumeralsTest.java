package taihi.formats.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import taihi.formats.file.InputFile;

class NumeralsTest {
    private static final Column A = new Column("a");

    private static double first(String table, ToDoubleFunction<Row> reader) {
        List<Double> values = new ArrayList<>();
        new Table(InputFile.of("t.csv", table.replace('|', '\n')))
                .read(List.of(A, new Column("b")), row -> values.add(reader.applyAsDouble(row)));
        return values.get(0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            quoteCharacter = '`',
            value = {
                "a,b|\"1,200\",0.5# 1200",
                "a;b|1.200;0,5# 1200",
                "a;b|1,200;0,5# 1.2",
                "a,b|1.200,0.5# 1.2",
                "a,b|1.200,x# 1.2",
                "a;b|1,200;x# 1.2",
                "a;b|1.200;0,5|0.25;x# 1.2",
                "a,b|1 200,x# 1200",
                "a,b|\"1,200,000\",x# 1200000",
                "a;b|-1.200,5;x# -1200.5",
                "a,b|\"0,200\",x# 0.2"
            })
    void restOfTheTableSaysWhichMarkIsDecimal(String table, double expected) {
        assertThat(first(table, row -> row.number(A))).isEqualTo(expected);
    }

    @Test
    void commaThatNothingExplainsIsRefusedUnlessTheNumberMustBeWhole() {
        assertThatThrownBy(() -> first("a,b|\"1,200\",x", row -> row.number(A)))
                .hasMessageContainingAll("t.csv row 2", "thousands");
        assertThat(first("a,b|\"1,200\",x", row -> row.integer(A, 0, 5000))).isEqualTo(1200);
        assertThat(first("a,b|2.000,x", row -> row.integer(A, 0, 5000))).isEqualTo(2);
    }
}
