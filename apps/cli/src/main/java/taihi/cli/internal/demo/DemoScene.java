package taihi.cli.internal.demo;

import java.io.PrintWriter;
import taihi.stopplanner.v1.GetPlanResponse;

/** A part of the demo that has something to show after each forecast. */
interface DemoScene {
    void show(GetPlanResponse plan, PrintWriter out);

    /** The flood is over, and may come again. */
    void reset();
}
