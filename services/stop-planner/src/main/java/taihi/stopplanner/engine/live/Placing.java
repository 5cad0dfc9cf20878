package taihi.stopplanner.engine.live;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import taihi.railway.feed.TrainReport;
import taihi.railway.geo.LatLon;
import taihi.railway.geo.Polyline;
import taihi.railway.network.Course;
import taihi.railway.network.Leg;
import taihi.railway.timetable.Timeline;

/** Finds a reported position on a train's course, and has the train run on from there. */
final class Placing {
    /** Track is often drawn as straight lines between stations, which the true line leaves by a part of their length. */
    private static final double OFF_TRACK_METRES = 300;

    private static final double OFF_TRACK_SHARE = 0.3;
    /** A receiver may be anywhere along the train. */
    private static final double AT_STATION_METRES = 100;

    private static final double TERMINUS_METRES = 400;
    private static final double STANDING_METRES_PER_SECOND = 0.5;
    /** Where a course passes one spot twice, a second off the timetable counts as this far off the track. */
    private static final double METRES_PER_SECOND_OFF = 0.05;

    /** @param standing true where it is known not to be moving */
    record Fix(double chainage, boolean standing) {}

    private Placing() {}

    /** Empty where the position is not on the course. */
    static Optional<Fix> locate(Stops stops, Timeline expected, TrainReport.Position position, double time) {
        Course course = stops.train().train().course();
        OptionalInt stop = stops.find(position.stop(), 0, OptionalLong.of((long) time));
        boolean slow = position.metresPerSecond().orElse(Double.POSITIVE_INFINITY) < STANDING_METRES_PER_SECOND;
        OptionalDouble onTrack = position.point()
                .map(point -> project(course, expected, point, time))
                .orElse(OptionalDouble.empty());
        if (stop.isPresent() && position.atStop()) {
            double station = course.chainage(stop.getAsInt());
            // A status is often left as it was while the position moves on.
            if (onTrack.orElse(station) <= station + OFF_TRACK_METRES) {
                return Optional.of(new Fix(station, true));
            }
        }
        if (onTrack.isPresent()) {
            double chainage = onTrack.getAsDouble();
            double station = course.chainage(course.stationBefore(chainage + AT_STATION_METRES));
            boolean moving = position.metresPerSecond().isPresent() && !slow;
            // A terminus is long, and no train leaves it early.
            if (chainage <= TERMINUS_METRES && time < expected.leaves(0) && !moving) {
                return Optional.of(new Fix(0, true));
            }
            boolean there = station >= chainage - AT_STATION_METRES && (slow || (!moving && expected.haltsAt(station)));
            return Optional.of(there ? new Fix(station, true) : new Fix(Math.rint(chainage), slow));
        }
        if (stop.isPresent() && position.point().isEmpty()) {
            double next = course.chainage(stop.getAsInt());
            double last = expected.points().stream()
                    .mapToDouble(Timeline.Point::chainage)
                    .filter(each -> each < next)
                    .max()
                    .orElse(0);
            double between = Math.max(Math.min(last + 1, next), Math.min(expected.chainageAt(time), next - 1));
            return Optional.of(new Fix(Math.rint(between), next == 0));
        }
        return Optional.empty();
    }

    static OptionalDouble project(Course course, Timeline expected, LatLon point, double time) {
        OptionalDouble best = OptionalDouble.empty();
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < course.legs().size(); i++) {
            Leg leg = course.legs().get(i);
            int length = leg.section().lengthMetres();
            Polyline.Projection place = leg.section().line().project(point);
            double along = Math.min(length, place.alongMetres());
            double chainage = course.chainage(i) + leg.orient(along);
            double miss = place.awayMetres() + METRES_PER_SECOND_OFF * Math.abs(expected.reaches(chainage) - time);
            double allowed = along > 0 && along < length
                    ? Math.max(OFF_TRACK_METRES, OFF_TRACK_SHARE * length)
                    : OFF_TRACK_METRES;
            if (place.awayMetres() <= allowed && miss < least) {
                least = miss;
                best = OptionalDouble.of(chainage);
            }
        }
        return best;
    }

    /**
     * The run through the fix. A train that is behind stays as late. One that is ahead keeps its speed, and waits
     * at its next halt until it is due.
     */
    static Timeline through(Timeline expected, Fix fix, double time) {
        double chainage = fix.chainage();
        double late = time - expected.leaves(chainage);
        Timeline timeline = expected;
        if (late > 0) {
            timeline = expected.shifted(late);
        } else if (time < expected.reaches(chainage) && chainage > 0) {
            double halt = expected.nextHalt(chainage);
            timeline = expected.shifted(time - expected.reaches(chainage)).standing(halt, expected.leaves(halt));
        }
        return fix.standing() && timeline.reaches(chainage) <= time + 1e-3
                ? standing(timeline, chainage, time)
                : timeline;
    }

    /** The run with the train at a stand at the chainage at the given time, having come by then. */
    static Timeline standing(Timeline timeline, double chainage, double time) {
        double early = Math.max(0, timeline.reaches(chainage) - time);
        // A little more, so that rounding cannot leave it a hair short and still moving.
        return timeline.shifted(early == 0 ? 0 : -early - 1e-3)
                .standing(chainage, Math.max(time, timeline.leaves(chainage)));
    }
}
