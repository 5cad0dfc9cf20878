package taihi.scheduling.engine.solve;

import java.util.List;
import taihi.scheduling.engine.graph.Edit;

/** Edits that only make sense together, and what they save after the actions before them. */
public record Action(List<Edit> edits, double saved) {}
