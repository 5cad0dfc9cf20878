package taihi.railway.audit;

import java.util.ArrayList;
import java.util.List;

/** The violations of one train. */
final class Report {
    final List<Violation> violations = new ArrayList<>();
    private final int path;

    Report(int path) {
        this.path = path;
    }

    void add(Violation.Rule rule, double chainage, String detail) {
        violations.add(new Violation(rule, path, chainage, detail));
    }

    /** For a rule that a train may break at every metre. */
    void addFirst(Violation.Rule rule, double chainage, String detail) {
        if (violations.stream().noneMatch(violation -> violation.rule() == rule)) {
            add(rule, chainage, detail);
        }
    }
}
