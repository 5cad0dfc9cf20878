package taihi.cli.internal.flood;

import java.io.PrintWriter;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import taihi.cli.internal.text.TextTable;
import taihi.flood.v1.DangerousStretch;
import taihi.flood.v1.PlanTunnelResponse;
import taihi.flood.v1.SweepStretch;
import taihi.flood.v1.TrainRetreat;
import taihi.flood.v1.TunnelClosure;
import taihi.flood.v1.TunnelSweep;
import taihi.flood.v1.WaterBalance;
import taihi.platform.wire.Values;

/** A tunnel's answer as people read it. */
record TunnelText(PlanTunnelResponse answer, PrintWriter out) {

    void print() {
        out.println(
                answer.getClosuresCount() == 0
                        ? "No rails go under in the " + Math.round(answer.getHorizonSeconds() / 60)
                                + " minutes worked out."
                        : "Rails under water:");
        closures(answer.getClosuresList());
        if (answer.getClosedSpansCount() > 0) {
            out.println("Spans closed by their signals:");
            closures(answer.getClosedSpansList());
        }
        if (answer.hasWater()) {
            WaterBalance water = answer.getWater();
            out.printf(
                    Locale.ROOT,
                    "Water after %.0f minutes: %.0f m³ in, %.0f pumped out, %.0f in the tunnel; at most %.2f m deep.%n",
                    answer.getHorizonSeconds() / 60,
                    water.getInflowM3(),
                    water.getPumpedM3(),
                    water.getStoredM3(),
                    water.getDeepestMetres());
        }
        trains();
        if (answer.hasSweep()) {
            sweep(answer.getSweep());
        }
        TextTable.printNotices(answer.getNoticesList(), out);
    }

    private void closures(List<TunnelClosure> closures) {
        TextTable table = new TextTable("FROM KM", "TO KM", "CLOSES AT");
        for (int first = 0, last = 0; first < closures.size(); first = ++last) {
            while (last + 1 < closures.size() && isShoreline(closures.get(last), closures.get(last + 1))) {
                last++;
            }
            DoubleSummaryStatistics times = closures.subList(first, last + 1).stream()
                    .mapToDouble(TunnelClosure::getAtSeconds)
                    .summaryStatistics();
            table.row(
                    km(closures.get(first).getFromKm()),
                    km(closures.get(last).getToKm()),
                    seconds(times.getMin()) + (first == last ? "" : ", spreading until " + seconds(times.getMax())));
        }
        table.print(out);
    }

    /** A rising pond closes the track in many short pieces, which read better as one. */
    private static boolean isShoreline(TunnelClosure one, TunnelClosure next) {
        return one.getToKm() == next.getFromKm()
                && Math.max(one.getToKm() - one.getFromKm(), next.getToKm() - next.getFromKm()) < 0.1;
    }

    private void trains() {
        TextTable table =
                new TextTable("TRAIN", "KM", "OUTCOME", "REFUGE KM", "STANDS AT KM", "TRAVEL", "LEAVE BY", "REASON");
        for (TrainRetreat train : answer.getTrainsList()) {
            table.row(
                    train.getTrainId(),
                    km(train.getKm()),
                    TextTable.words(train.getOutcome()),
                    train.hasRefugeKm() ? km(train.getRefugeKm()) : "",
                    train.getStandKm() != train.getRefugeKm() ? km(train.getStandKm()) : "",
                    train.hasTravelSeconds() ? seconds(train.getTravelSeconds()) : "",
                    train.hasLeaveBySeconds() ? seconds(train.getLeaveBySeconds()) : "",
                    train.getReason());
        }
        if (answer.getTrainsCount() > 0) {
            out.println();
            table.print(out);
            out.println("Trains: " + answer.getTrainsCount() + ", of which "
                    + answer.getTrainsList().stream()
                            .filter(train -> !train.hasRefugeKm())
                            .count() + " trapped.");
        }
    }

    private void sweep(TunnelSweep sweep) {
        TextTable stretches = new TextTable("DELAY", "FROM KM", "TO KM", "OUTCOME", "REFUGE KM");
        for (SweepStretch stretch : sweep.getStretchesList()) {
            stretches.row(
                    seconds(stretch.getDelaySeconds()),
                    km(stretch.getFromKm()),
                    km(stretch.getToKm()),
                    TextTable.words(stretch.getOutcome()) + (stretch.getFarther() ? ", farther" : ""),
                    stretch.hasRefugeKm() ? km(stretch.getRefugeKm()) : "");
        }
        out.println();
        out.println("A lone train, by delay and start position:");
        stretches.print(out);
        out.println();
        out.println(
                sweep.getDangerousCount() == 0 ? "No stretch is dangerous at these delays." : "Dangerous stretches:");
        TextTable dangers = new TextTable("FROM KM", "TO KM", "MISSES THE NEAREST REFUGE FROM", "TRAPPED FROM");
        for (DangerousStretch danger : sweep.getDangerousList()) {
            dangers.row(
                    km(danger.getFromKm()),
                    km(danger.getToKm()),
                    seconds(danger.getFromDelaySeconds()),
                    danger.hasTrappedFromDelaySeconds() ? seconds(danger.getTrappedFromDelaySeconds()) : "");
        }
        dangers.print(out);
        out.println("Trapped in " + sweep.getTrappedCases() + " of " + sweep.getCases() + " cases. "
                + (sweep.hasSignalKm()
                        ? "One more signal at km " + km(sweep.getSignalKm()) + " would save " + sweep.getSavedCases()
                                + "."
                        : "No one signal would save any."));
    }

    private static String km(double km) {
        return String.format(Locale.ROOT, "%.3f", km);
    }

    private static String seconds(double seconds) {
        return Values.plain(seconds) + " s";
    }
}
