package taihi.cli.internal.wind;

import java.io.PrintWriter;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import taihi.cli.internal.text.TextTable;
import taihi.formats.file.OutputFile;
import taihi.platform.wire.Values;
import taihi.wind.engine.gust.Rule;
import taihi.wind.v1.Calibration;
import taihi.wind.v1.HorizonFit;

@Command(
        name = "calibrate",
        description = "Fits the forecast to a site.",
        sortOptions = false,
        footer = {"", "Example:", "  taihi wind calibrate examples/wind/bridge.csv.gz --limit 25 --out bridge.json"})
final class WindCalibrateCommand extends WindStudyCommand<Calibration> {
    @Option(names = "--out", required = true, paramLabel = "FILE", description = "The calibration file to write.")
    Path out;

    @Override
    protected Calibration answer() {
        Calibration calibration = study(Rule.ADAPTIVE, limit, null).calibrate();
        OutputFile.write(out, Values.json(calibration) + "\n", file);
        return calibration;
    }

    @Override
    protected void print(Calibration calibration, PrintWriter text) {
        text.println("The share of windy steps at which the coming gust passed each bound:");
        TextTable table = new TextTable("HORIZON", "ADAPTIVE", "PAPER");
        for (HorizonFit fit : calibration.getHorizonsList()) {
            table.row(
                    fit.getMinutes() + " min", percent(fit.getAdaptiveExceedance()), percent(fit.getPaperExceedance()));
        }
        table.print(text);
        text.println("Wrote " + TextTable.printable(out.toString()) + ", for steps of " + calibration.getStepMinutes()
                + " minutes.");
    }
}
