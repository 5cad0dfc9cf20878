package taihi.scheduling.engine.solve;

import java.util.List;
import taihi.scheduling.engine.graph.Edit;

/** A move, and a rough guess at what it saves. That only decides what is tried first among moves of its kind. */
record Guess(List<Edit> edits, double saved) {
    Guess(Edit edit, double saved) {
        this(List.of(edit), saved);
    }
}
