package taihi.stopplanner.engine.solve;

import taihi.stopplanner.engine.plan.Action;
import taihi.stopplanner.engine.plan.Particulars;

/** How bad a plan is. Each count outweighs all those after it. */
record Score(
        long tooClose,
        long offPin,
        long exposed,
        long onLine,
        long atCrossings,
        long severity,
        long left,
        long stopped,
        long policyMetres)
        implements Comparable<Score> {
    static final Score ZERO = new Score(0, 0, 0, 0, 0, 0, 0, 0, 0);

    private static final int METRES_PER_PREFERENCE = 1000;

    /** @param target the chainage that the policy would like the train to stop at */
    static Score of(Particulars train, Choice choice, double resume, double target) {
        Spot spot = choice.spot();
        long metres = 0;
        if (spot != null) {
            metres =
                    Math.round(Math.abs(choice.chainage() - target)) - (long) spot.preference() * METRES_PER_PREFERENCE;
            if (train.given().isPresent() && train.given().get().chainage() != choice.chainage()) {
                metres += train.given().get().changeMetres();
            }
        }
        return new Score(
                choice.tooClose() ? 1 : 0,
                train.pin().isPresent() && !choice.pinned() ? 1 : 0,
                choice.isExposed(resume) ? 1 : 0,
                choice.action() == Action.STOP_ON_LINE ? 1 : 0,
                choice.action() == Action.STOP_AT_CROSSING ? 1 : 0,
                choice.severity(resume),
                choice.left() ? 1 : 0,
                spot != null ? 1 : 0,
                metres);
    }

    Score plus(Score other) {
        return new Score(
                tooClose + other.tooClose,
                offPin + other.offPin,
                exposed + other.exposed,
                onLine + other.onLine,
                atCrossings + other.atCrossings,
                severity + other.severity,
                left + other.left,
                stopped + other.stopped,
                policyMetres + other.policyMetres);
    }

    /** The difference in the counts of trains alone. */
    Score countsAbove(Score other) {
        return new Score(
                tooClose - other.tooClose,
                offPin - other.offPin,
                exposed - other.exposed,
                onLine - other.onLine,
                atCrossings - other.atCrossings,
                0,
                left - other.left,
                stopped - other.stopped,
                0);
    }

    boolean isBetterThan(Score other) {
        return compareTo(other) < 0;
    }

    @Override
    public int compareTo(Score other) {
        int order = Long.compare(tooClose, other.tooClose);
        order = order != 0 ? order : Long.compare(offPin, other.offPin);
        order = order != 0 ? order : Long.compare(exposed, other.exposed);
        order = order != 0 ? order : Long.compare(onLine, other.onLine);
        order = order != 0 ? order : Long.compare(atCrossings, other.atCrossings);
        order = order != 0 ? order : Long.compare(severity, other.severity);
        order = order != 0 ? order : Long.compare(left, other.left);
        order = order != 0 ? order : Long.compare(stopped, other.stopped);
        return order != 0 ? order : Long.compare(policyMetres, other.policyMetres);
    }
}
