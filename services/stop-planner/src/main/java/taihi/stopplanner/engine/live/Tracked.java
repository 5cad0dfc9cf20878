package taihi.stopplanner.engine.live;

import java.util.Optional;
import taihi.railway.timetable.Run;
import taihi.railway.timetable.Timeline;
import taihi.railway.timetable.Train;

/**
 * One trip's train, as well as it is known.
 *
 * @param planned its times if nothing were known but the timetable
 * @param run empty for a trip that the timetable does not have
 */
public record Tracked(Train train, Timeline planned, Optional<Run> run, Tracking tracking, Optional<Heard> heard) {
    /**
     * The latest report.
     *
     * @param chainage where the train was then
     * @param seen false where that is only worked out from predicted times
     */
    public record Heard(double time, double chainage, boolean seen) {}

    static Tracked of(Run run) {
        Train train = run.train();
        return new Tracked(train, train.timeline(), Optional.of(run), Tracking.TIMETABLE, Optional.empty());
    }

    Timeline timeline() {
        return train.timeline();
    }

    Tracked with(Timeline timeline) {
        return with(timeline, tracking);
    }

    Tracked with(Timeline timeline, Tracking how) {
        return new Tracked(train.with(timeline), planned, run, how, heard);
    }
}
