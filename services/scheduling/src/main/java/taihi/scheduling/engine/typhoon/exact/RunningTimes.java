package taihi.scheduling.engine.typhoon.exact;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.Literal;
import java.util.ArrayList;
import java.util.List;
import taihi.railway.rules.Passage;
import taihi.scheduling.engine.typhoon.day.Periods;
import taihi.scheduling.engine.typhoon.day.Storm;

/**
 * Ties an arrival to its departure through slow zones. The running time is straight between the departures at which
 * the train meets a zone's edge just as that starts or ends, so a few lines, rounded up, give it to the second.
 */
final class RunningTimes {
    private static final long SCALE = 1 << 20;

    /** From one departure to another, the running time times the scale is this line, rounded up to a whole second. */
    private record Line(int first, int last, long start, long slope) {
        long seconds(int leaves) {
            return -Math.floorDiv(-(start + slope * (leaves - first)), SCALE);
        }
    }

    private RunningTimes() {}

    static void constrain(CpModel model, Storm storm, int visit, Periods allowed, IntVar leaves, IntVar arrives) {
        List<Line> lines = lines(storm, visit, allowed);
        if (lines.size() == 1 && lines.get(0).slope == 0) {
            model.addEquality(arrives, LinearExpr.affine(leaves, 1, storm.running(visit, allowed.first())));
            return;
        }
        List<Literal> choices = new ArrayList<>();
        for (Line line : lines) {
            BoolVar chosen = model.newBoolVar("");
            choices.add(chosen);
            model.addLinearConstraint(leaves, line.first, line.last).onlyEnforceIf(chosen);
            long least = line.start - line.slope * line.first;
            model.addLinearConstraint(
                            LinearExpr.weightedSum(
                                    new IntVar[] {arrives, leaves}, new long[] {SCALE, -SCALE - line.slope}),
                            least,
                            least + SCALE - 1)
                    .onlyEnforceIf(chosen);
        }
        model.addExactlyOne(choices);
    }

    private static List<Line> lines(Storm storm, int visit, Periods allowed) {
        int planned = storm.plannedRunning(visit);
        if (allowed.and(storm.slowDepartures(visit)).isEmpty()) {
            return List.of(new Line(allowed.first(), allowed.last(), planned * SCALE, 0));
        }
        Passage passage = storm.restrictions().passage(visit);
        List<Line> lines = new ArrayList<>();
        for (int first = allowed.first(); first <= allowed.last(); ) {
            double exact = passage.seconds(first, planned);
            long slope = Math.round((passage.seconds(first + 1, planned) - exact) * SCALE);
            // Half a thousandth of a second keeps the rounding of the slope from tipping a whole one.
            Line line = new Line(first, first, Math.round((exact - 5e-4) * SCALE), slope);
            if (line.seconds(first) != storm.running(visit, first)) {
                line = new Line(first, first, storm.running(visit, first) * SCALE, 0);
            }
            int last = first;
            while (last < allowed.last() && line.seconds(last + 1) == storm.running(visit, last + 1)) {
                last++;
            }
            lines.add(new Line(first, last, line.start, line.slope));
            first = last + 1;
        }
        return lines;
    }
}
