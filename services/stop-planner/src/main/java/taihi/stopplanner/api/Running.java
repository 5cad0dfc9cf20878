package taihi.stopplanner.api;

import java.util.List;
import taihi.railway.feed.TrainReport;
import taihi.stopplanner.engine.live.Earlier;
import taihi.stopplanner.v1.Pin;

/**
 * What is known of the trains besides the timetable.
 *
 * @param earlier the last plan, which new orders keep to where they can
 */
public record Running(List<TrainReport> reports, Earlier earlier, List<Pin> pins) {
    public static final Running TO_TIMETABLE = new Running(List.of(), Earlier.NONE, List.of());
}
