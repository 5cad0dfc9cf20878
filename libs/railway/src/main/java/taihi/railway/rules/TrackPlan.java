package taihi.railway.rules;

import static java.util.Objects.requireNonNull;
import static taihi.railway.rules.Road.NONE;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;
import taihi.railway.network.Course;
import taihi.railway.network.Leg;
import taihi.railway.network.Network;
import taihi.railway.network.Station;

/**
 * How the track is laid, as far as the tables and the courses show it. A side is a station's platform group, or the
 * fast pair's tracks beside it, which are numbered after all the groups.
 */
final class TrackPlan {
    private static final BitSet NO_LEGS = new BitSet();

    private final Network network;
    private final int groups;
    private final int legs;
    private final @Nullable Station[] stations;
    private final int[] opposites;
    private final BitSet arrivedAt = new BitSet();
    private final BitSet leftFrom = new BitSet();
    private final BitSet fourTracksIn = new BitSet();
    private final BitSet fourTracksOut = new BitSet();
    private final BitSet besideDoubleTrack = new BitSet();
    private final BitSet besideSingleTrack = new BitSet();
    private final BitSet shared = new BitSet();
    private final BitSet calledAtFast = new BitSet();

    TrackPlan(Network network) {
        this.network = network;
        groups = network.platformGroupCount();
        legs = 2 * network.sections().size();
        stations = new Station[groups];
        opposites = none(groups);
        int[] entered = none(legs);
        int[] left = none(legs);
        for (Course course : network.courses()) {
            for (int i = 0; i < course.legs().size(); i++) {
                Leg leg = course.legs().get(i);
                left[leg.index()] = note(course, i, leg, leftFrom, fourTracksOut);
                entered[leg.index()] = note(course, i + 1, leg, arrivedAt, fourTracksIn);
            }
        }
        for (int leg = 0; leg < legs; leg++) {
            int in = entered[leg];
            int out = left[leg ^ 1];
            if (in != NONE && out != NONE && in != out && opposites[in] == NONE && opposites[out] == NONE) {
                opposites[in] = out;
                opposites[out] = in;
            }
        }
        for (int group = 0; group < groups; group++) {
            shared.set(group, stations[group] != null && network.sharesPlatforms(station(group)));
        }
        if (!fourTracksOut.isEmpty()) {
            network.courses().forEach(this::noteFastCalls);
        }
    }

    private static int[] none(int length) {
        int[] array = new int[length];
        Arrays.fill(array, NONE);
        return array;
    }

    private int note(Course course, int index, Leg leg, BitSet used, BitSet fourTracks) {
        int group = course.platformGroup(index);
        stations[group] = course.station(index);
        used.set(group);
        if (hasFourTracks(leg)) {
            fourTracks.set(group);
        }
        (isSingle(leg) ? besideSingleTrack : besideDoubleTrack).set(group);
        return group;
    }

    private void noteFastCalls(Course course) {
        Road road = new Road(this, course);
        for (int i = 0; i < course.stationCount(); i++) {
            if (course.callsAt(i) && road.side(i) >= groups) {
                calledAtFast.set(course.platformGroup(i));
            }
        }
    }

    /**
     * Takes a station on a single line to have one track, unless the table lists it or the timetable has trains cross
     * there.
     *
     * @param cross whether trains of two sides ever do
     */
    void findHalts(BiPredicate<Integer, Integer> cross) {
        for (int group = 0; group < groups; group++) {
            int other = opposites[group];
            if (other > group
                    && !besideDoubleTrack.get(group)
                    && !besideDoubleTrack.get(other)
                    && !isTerminus(group)
                    && !network.hasListedPlatforms(station(group))
                    && network.tracks(group) + network.tracks(other) == 2
                    && !cross.test(group, other)) {
                shared.set(group);
                shared.set(other);
            }
        }
    }

    int sideCount() {
        return 2 * groups;
    }

    int trackCount() {
        return 2 * legs;
    }

    boolean isSingle(Leg leg) {
        return network.traits(leg.section()).tracks() == 1;
    }

    private boolean hasFourTracks(Leg leg) {
        return network.traits(leg.section()).tracks() >= 4;
    }

    int track(Leg leg, boolean fast) {
        return leg.index() + (fast ? legs : 0);
    }

    /** Along each stretch of four tracks, a trip that passes any of the stations keeps to the fast pair. */
    BitSet fastLegs(Course course) {
        if (fourTracksOut.isEmpty()) {
            return NO_LEGS;
        }
        BitSet fast = new BitSet();
        int count = course.legs().size();
        for (int first = 0, last; first < count; first = Math.max(last, first + 1)) {
            last = first;
            while (last < count
                    && hasFourTracks(course.legs().get(last))
                    && (last == first || !course.startsTrip(last))) {
                last++;
            }
            // A stretch of one section has no stations but its ends.
            int ends = last - first == 1 ? 0 : 1;
            for (int station = first + ends; station <= last - ends && last > first; station++) {
                if (!course.callsAt(station)) {
                    fast.set(first, last);
                }
            }
        }
        return fast;
    }

    /** The pairs join where the four tracks end, so they are apart only at a station with four on both sides. */
    int side(int group, boolean fast) {
        return fast && isPaired(group) ? groups + group : group;
    }

    private boolean isPaired(int group) {
        return fourTracksIn.get(group) && fourTracksOut.get(group) && !shared.get(group);
    }

    int opposite(int side) {
        return side >= groups ? NONE : opposites[side];
    }

    /** The end of a line: trains only come in on one side, and only leave from the other. */
    boolean isTerminus(int side) {
        int other = opposite(side);
        return side < groups && isOneWay(side) && (other == NONE || isOneWay(other));
    }

    private boolean isOneWay(int group) {
        return arrivedAt.get(group) != leftFrom.get(group);
    }

    int platforms(int side) {
        int other = opposite(side);
        return other != NONE && (shared.get(side) || isTerminus(side)) ? Math.min(side, other) : side;
    }

    /** Whether a train may leave the platforms by the very track by which another comes to them. */
    boolean isOnSingleLine(int platforms) {
        return besideSingleTrack.get(platforms) && (shared.get(platforms) || isTerminus(platforms));
    }

    boolean hasOneTrack(int side) {
        return shared.get(side) && tracks(side) == 1;
    }

    boolean isShared(int side) {
        return shared.get(side);
    }

    /** The tracks for one direction. Where both pairs have platforms, they divide them. */
    int tracks(int side) {
        int group = side % groups;
        int all = network.tracks(group);
        int fast = isPaired(group) && calledAtFast.get(group) ? Math.max(1, all / 2) : 0;
        return Math.max(1, side >= groups ? fast : all - fast);
    }

    /** The tracks that the tables give to {@link #platforms}. At a terminus, a siding is one more. */
    int statedTracks(int platforms) {
        if (!isTerminus(platforms)) {
            return tracks(platforms);
        }
        int other = opposite(platforms);
        int otherWay = shared.get(platforms) ? 0 : tracks(other == NONE ? platforms : other);
        return tracks(platforms) + otherWay + network.sidings(station(platforms));
    }

    int statedSidings(int platforms) {
        return isTerminus(platforms) || stations[platforms % groups] == null ? 0 : network.sidings(station(platforms));
    }

    private Station station(int side) {
        return requireNonNull(stations[side % groups]);
    }
}
