package taihi.cli.internal.wind;

import com.google.protobuf.Message;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import taihi.cli.internal.command.AnsweringCommand;
import taihi.formats.file.InputFile;
import taihi.formats.table.DateOrder;
import taihi.formats.wind.SpeedUnit;
import taihi.formats.wind.WindFileOptions;
import taihi.formats.wind.WindReader;
import taihi.railway.weather.WindSeries;
import taihi.wind.api.CalibrationFile;
import taihi.wind.api.WatchOptions;
import taihi.wind.api.WindStudy;
import taihi.wind.engine.gust.Rule;
import taihi.wind.v1.Calibration;

/** A command on a record of readings. */
abstract class WindStudyCommand<M extends Message> extends AnsweringCommand<M> {
    @Parameters(paramLabel = "FILE", description = "The record: time,gust or as a logger or weather service writes it.")
    Path file;

    @Option(names = "--limit", paramLabel = "M/S", description = "The gust at which trains stop (default: 25).")
    double limit = 25;

    @Option(names = "--horizon", paramLabel = "MINUTES", description = "How long a train takes to pass (default: 12).")
    int horizon = 12;

    @Option(
            names = "--step",
            paramLabel = "MINUTES",
            description = "The length of a step (default: 3, or the readings' spacing if that is longer).")
    @Nullable
    Integer step;

    @Option(names = "--column", paramLabel = "NAME", description = "The column of gusts, where that is not plain.")
    String column = "";

    @Option(names = "--unit", paramLabel = "UNIT", description = "mps, kmh, knots or mph, where the file does not say.")
    @Nullable
    SpeedUnit unit;

    @Option(names = "--station", paramLabel = "NAME", description = "Only this station of the file.")
    String station = "";

    @Option(names = "--date-order", paramLabel = "ORDER", description = "dmy or mdy, where the dates do not show it.")
    @Nullable
    DateOrder dateOrder;

    final WindStudy study(Rule rule, double slowMps, @Nullable Path calibration) {
        Optional<Calibration> fitted =
                Optional.ofNullable(calibration).map(InputFile::read).map(CalibrationFile::read);
        WatchOptions options = new WatchOptions(
                rule, slowMps, limit, horizon, step == null ? OptionalInt.empty() : OptionalInt.of(step), fitted);
        InputFile input = InputFile.read(file);
        WindFileOptions reading =
                new WindFileOptions(column, Optional.ofNullable(unit), station, Optional.ofNullable(dateOrder));
        List<WindSeries> record = WindReader.read(input, reading, localZone(Optional.empty()), findings);
        doing("going through the record");
        return new WindStudy(record, options, input.origin(), findings);
    }

    static String fixed(double value, int decimals) {
        return new java.math.BigDecimal(value)
                .setScale(decimals, java.math.RoundingMode.HALF_UP)
                .toPlainString();
    }

    static String percent(double share) {
        return fixed(100 * share, 0) + "%";
    }
}
