package taihi.stopplanner.engine.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import taihi.railway.network.Course;
import taihi.railway.network.Crossing;
import taihi.railway.network.Leg;
import taihi.railway.network.Network;
import taihi.railway.rules.Capacity;
import taihi.railway.rules.Restrictions;
import taihi.railway.rules.Road;
import taihi.stopplanner.engine.plan.Action;
import taihi.stopplanner.engine.plan.Situation;

/** Lists the places along one course. */
final class Spots {
    /** Takes a station's berths or a leg's track, and its index on the course. */
    interface TrackVisitor {
        void visit(int track, int index);
    }

    private static final int BERTH_GAP_METRES = 10;

    final Road road;

    private final Network network;
    private final Restrictions restrictions;
    private final Capacity capacity;
    private final Course course;

    Spots(Situation situation, Course course) {
        network = situation.network();
        restrictions = situation.restrictions();
        capacity = situation.capacity();
        this.course = course;
        road = capacity.road(course);
    }

    /** Tracks are numbered after the stations' berths. */
    private int onLine(int track) {
        return track == Road.NONE ? Spot.NONE : capacity.platformsCount() + track;
    }

    /** Each station's berths and each track that a front at the chainage has yet to leave. */
    void forEachTrackAhead(double front, TrackVisitor visitor) {
        for (int i = course.stationBefore(front); i < course.stationCount(); i++) {
            if (course.chainage(i) >= front) {
                visitor.visit(road.berths(i), i);
            }
            if (i < course.legs().size()) {
                visitor.visit(onLine(road.track(i)), i);
            }
        }
    }

    /** The other direction of each of those that is single track. */
    void forEachOpposingTrackAhead(double front, IntConsumer visitor) {
        for (int i = course.stationBefore(front); i < course.stationCount(); i++) {
            if (road.opposingSide(i) != Road.NONE) {
                visitor.accept(road.opposingSide(i));
            }
            if (i < course.legs().size() && road.opposingTrack(i) != Road.NONE) {
                visitor.accept(onLine(road.opposingTrack(i)));
            }
        }
    }

    /** Whether the chainage is that of a station which the train passes on a track with no platform. */
    boolean lacksPlatform(double chainage) {
        int index = course.stationBefore(chainage);
        return chainage == course.chainage(index) && !road.hasPlatform(index);
    }

    /** The stations and crossings in the range, in order. The last station is the trip's end, not a stop. */
    List<Spot> stationsAndCrossings(double from, double to) {
        List<Spot> spots = new ArrayList<>();
        for (int i = course.stationBefore(from); i < course.legs().size() && course.chainage(i) <= to; i++) {
            spots.add(station(i));
            Leg leg = course.legs().get(i);
            for (Crossing crossing : network.crossings(leg.section())) {
                spots.add(onLeg(i, leg.orient(crossing.metres()), crossing));
            }
        }
        return usable(spots, from, to);
    }

    /**
     * The stations, crossings and berths in the range, in order. Berths are a little longer than a train, are counted
     * back from the next station, and leave the stations at both ends of their section free.
     */
    double[] chainages(double from, double to) {
        DoubleStream.Builder found = DoubleStream.builder();
        stationsAndCrossings(from, to).forEach(spot -> found.add(spot.chainage()));
        int berth = restrictions.rules().trainMetres() + BERTH_GAP_METRES;
        for (int i = course.stationBefore(from); i < course.legs().size() && course.chainage(i) <= to; i++) {
            boolean plain = restrictions.mayWaitAnywhereIn(course.legs().get(i).section());
            int length = course.chainage(i + 1) - course.chainage(i);
            for (int offset = length % berth + berth; offset <= length - berth; offset += berth) {
                int chainage = course.chainage(i) + offset;
                if (chainage >= from && chainage <= to && (plain || restrictions.mayWait(course, chainage))) {
                    found.add(chainage);
                }
            }
        }
        double[] chainages = found.build().toArray();
        Arrays.sort(chainages);
        return chainages;
    }

    boolean isOpenLine(double chainage) {
        int index = course.stationBefore(chainage);
        return chainage != course.chainage(index)
                && (network.crossings(course.legs().get(index).section()).isEmpty()
                        || at(chainage).crossing() == null);
    }

    /** Each chainage at which this course comes to another's spot. A loop may do so twice. */
    double[] chainagesOf(Spot spot, double front) {
        DoubleStream.Builder found = DoubleStream.builder();
        forEachTrackAhead(front, (track, index) -> {
            if (track == spot.track()) {
                found.add(course.chainage(index) + spot.offset());
            }
        });
        return found.build().toArray();
    }

    /** The station or crossing at the chainage, or else the open line there. */
    Spot at(double chainage) {
        int index = course.stationBefore(chainage);
        if (chainage == course.chainage(index)) {
            return station(index);
        }
        Leg leg = course.legs().get(index);
        double offset = chainage - course.chainage(index);
        for (Crossing crossing : network.crossings(leg.section())) {
            if (leg.orient(crossing.metres()) == offset) {
                return onLeg(index, offset, crossing);
            }
        }
        return onLeg(index, offset, null);
    }

    boolean isForbidden(Spot spot) {
        return !restrictions.mayWait(course, spot.chainage()) || lacksPlatform(spot.chainage());
    }

    private List<Spot> usable(List<Spot> spots, double from, double to) {
        spots.removeIf(spot -> spot.chainage() < from || spot.chainage() > to || isForbidden(spot));
        spots.sort(Comparator.comparingDouble(Spot::chainage));
        return spots;
    }

    private Spot station(int index) {
        int berths = road.berths(index);
        return new Spot(
                Action.STOP_AT_STATION,
                course.chainage(index),
                berths,
                0,
                capacity.berths(berths),
                null,
                network.preference(course.station(index)),
                Capacity.UNLIMITED,
                road.opposingSide(index));
    }

    private Spot onLeg(int index, double offset, @Nullable Crossing crossing) {

        return new Spot(
                crossing == null ? Action.STOP_ON_LINE : Action.STOP_AT_CROSSING,
                course.chainage(index) + offset,
                onLine(road.track(index)),
                offset,
                1,
                crossing,
                0,
                capacity.statedBlocks(road.track(index)),
                onLine(road.opposingTrack(index)));
    }
}
