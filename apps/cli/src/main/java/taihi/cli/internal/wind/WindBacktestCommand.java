package taihi.cli.internal.wind;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import taihi.cli.internal.text.TextTable;
import taihi.cli.internal.text.TimeText;
import taihi.formats.file.OutputFile;
import taihi.railway.problem.TaihiException;
import taihi.wind.api.WindStudy;
import taihi.wind.engine.gust.Rule;
import taihi.wind.v1.Backtest;
import taihi.wind.v1.HorizonResult;
import taihi.wind.v1.RuleResult;

@Command(
        name = "backtest",
        description = "Restricted time and loss beside the 30-minute rule, out of sample.",
        sortOptions = false,
        footer = {"", "Example:", "  taihi wind backtest examples/wind/bridge.csv.gz --limit 25 --chart storm.svg"})
final class WindBacktestCommand extends WindStudyCommand<Backtest> {
    @Option(
            names = "--split",
            paramLabel = "TIME",
            description = "Fit up to this time and judge the rest (default: the middle).")
    @Nullable
    String split;

    @Option(names = "--in-sample", description = "Fit and judge on the whole record, as the paper does.")
    boolean inSample;

    @Option(
            names = "--calibration",
            paramLabel = "FILE",
            description = "Fit nothing, and judge this on the whole record.")
    @Nullable
    Path calibration;

    @Option(
            names = {"--chart", "--out"},
            paramLabel = "FILE",
            description = "Draw the strongest storm judged, as SVG.")
    @Nullable
    Path chart;

    @Option(
            names = "--rule",
            paramLabel = "RULE",
            description = "Whose bound to draw: adaptive (the default) or paper.")
    Rule rule = Rule.ADAPTIVE;

    @Override
    protected Backtest answer() {
        if (Stream.of(split != null, inSample, calibration != null)
                        .filter(given -> given)
                        .count()
                > 1) {
            throw TaihiException.badArgument("give at most one of --split, --in-sample and --calibration");
        }
        Optional<Instant> at = Optional.ofNullable(split)
                .map(text -> localZone(Optional.empty()).argument("--split", text));
        WindStudy.Backtested result =
                study(rule, limit, calibration).backtest(at, inSample, shownZone(Optional.empty()));
        if (chart != null) {
            OutputFile.write(chart, result.svg().get(), file);
        }
        return result.figures();
    }

    @Override
    protected void print(Backtest backtest, PrintWriter out) {
        String judged = fixed(backtest.getJudgedMinutes() / 60.0, 0) + " hours";
        out.println(
                backtest.hasSplitAt()
                        ? "Fitted up to " + new TimeText(shownZone(Optional.empty())).full(backtest.getSplitAt())
                                + ", and judged on the " + judged + " after."
                        : "Judged on all " + judged + (backtest.getInSample() ? ", which were also fitted on." : "."));
        out.println();
        out.println(
                "Against the 30-minute rule = 100. EQUAL is restricted time with the bound moved until the loss is the same.");
        TextTable ratios = new TextTable("HORIZON", "ADAPTIVE: EQUAL", "TIME", "LOSS", "PAPER: EQUAL", "TIME", "LOSS");
        for (HorizonResult row : backtest.getHorizonsList()) {
            ratios.row(Stream.of(
                            Stream.of(row.getMinutes() + " min"),
                            ratios(row.getAdaptive(), row.getCalm30()),
                            ratios(row.getPaper(), row.getCalm30()))
                    .flatMap(cells -> cells)
                    .toArray(String[]::new));
        }
        ratios.print(out);
        HorizonResult asked = backtest.getHorizonsList().stream()
                .filter(row -> row.getMinutes() >= horizon)
                .findFirst()
                .orElseThrow();
        out.println();
        out.println("At " + asked.getMinutes() + " minutes, as calibrated:");
        new TextTable("RULE", "RESTRICTED", "LOSS", "RESTRICTIONS", "WARNED OF", "BOUND HELD", "WHEN WINDY")
                .row(details("calm30", asked.getCalm30()))
                .row(details("paper", asked.getPaper()))
                .row(details("adaptive", asked.getAdaptive()))
                .print(out);
        TextTable.printNotices(backtest.getNoticesList(), out);
    }

    private static Stream<String> ratios(RuleResult rule, RuleResult old) {
        return Stream.of(
                        rule.hasTimeAtEqualLoss() ? rule.getTimeAtEqualLoss() : Double.NaN,
                        (double) rule.getRestrictedMinutes() / old.getRestrictedMinutes(),
                        rule.getLoss() / old.getLoss())
                .map(ratio -> Double.isFinite(ratio) ? fixed(100 * ratio, 0) : "-");
    }

    private static String[] details(String name, RuleResult rule) {
        return new String[] {
            name,
            rule.getRestrictedMinutes() + " min",
            fixed(rule.getLoss(), 1),
            String.valueOf(rule.getRestrictions()),
            rule.getWarned() + " of " + rule.getExceedances(),
            rule.hasBoundHeld() ? percent(rule.getBoundHeld()) : "",
            rule.hasBoundHeldWhenWindy() ? percent(rule.getBoundHeldWhenWindy()) : ""
        };
    }
}
