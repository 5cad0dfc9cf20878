package taihi.railway.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import taihi.railway.geo.LatLon;

/**
 * The track that a trip runs over: every station, called at or not, and the legs between them. A chainage is a
 * distance in metres along one course from its first station.
 */
public final class Course {
    private final List<Leg> legs;
    private final int[] chainages;
    private final int[] platformGroups;
    private final BitSet calls;
    private final BitSet seams;

    Course(List<Leg> legs, int[] platformGroups, BitSet calls) {
        this(legs, platformGroups, calls, new BitSet());
    }

    private Course(List<Leg> legs, int[] platformGroups, BitSet calls, BitSet seams) {
        this.calls = calls;
        this.seams = seams;
        this.legs = List.copyOf(legs);
        this.platformGroups = platformGroups.clone();
        chainages = new int[legs.size() + 1];
        for (int i = 0; i < legs.size(); i++) {
            chainages[i + 1] = chainages[i] + legs.get(i).section().lengthMetres();
        }
    }

    /** Leg {@code i} runs from station {@code i} to station {@code i + 1}. */
    public List<Leg> legs() {
        return legs;
    }

    public int stationCount() {
        return chainages.length;
    }

    /** Where two courses were joined at two stops of one spot, this is the second's. */
    public Station station(int index) {
        return index == legs.size() ? legs.get(index - 1).to() : legs.get(index).from();
    }

    /** This course and then the next, which starts at the spot where this one ends. */
    public Course then(Course next) {
        List<Leg> all = new ArrayList<>(legs);
        all.addAll(next.legs);
        int[] groups = Arrays.copyOf(platformGroups, all.size() + 1);
        System.arraycopy(next.platformGroups, 0, groups, legs.size(), next.platformGroups.length);
        BitSet allSeams = joined(seams, next.seams);
        allSeams.set(legs.size());
        return new Course(all, groups, joined(calls, next.calls), allSeams);
    }

    private BitSet joined(BitSet own, BitSet next) {
        BitSet all = (BitSet) own.clone();
        next.stream().forEach(index -> all.set(legs.size() + index));
        return all;
    }

    /**
     * Whether the course's trips call at the station, with a time or without. They call at both their ends; the end of
     * a {@link #part} may be a station that they pass.
     */
    public boolean callsAt(int stationIndex) {
        return calls.get(stationIndex);
    }

    /** True at the first station, and wherever {@link #then} has joined one trip's course to the next. */
    public boolean startsTrip(int stationIndex) {
        return stationIndex == 0 || seams.get(stationIndex);
    }

    /** The part from one station to a later one. */
    public Course part(int first, int last) {
        return new Course(
                legs.subList(first, last),
                Arrays.copyOfRange(platformGroups, first, last + 1),
                calls.get(first, last + 1),
                seams.get(first, last + 1));
    }

    /** The first index of the station from {@code from} on; -1 where the course does not come to it. */
    public int indexOf(Station station, int from) {
        for (int i = from; i < stationCount(); i++) {
            if (station(i).equals(station)) {
                return i;
            }
        }
        return -1;
    }

    /** The way that a train faces at the chainage, in degrees clockwise from north. */
    public double bearingAt(double chainage) {
        int index = Math.min(stationBefore(chainage), legs.size() - 1);
        return legs.get(index).bearingAt(chainage - chainages[index]);
    }

    public int chainage(int stationIndex) {
        return chainages[stationIndex];
    }

    public int lengthMetres() {
        return chainages[legs.size()];
    }

    /** Numbers the tracks of the station that this course can use: those of its line, in its direction. */
    public int platformGroup(int stationIndex) {
        return platformGroups[stationIndex];
    }

    /** The index of the last station at or before the chainage. */
    public int stationBefore(double chainage) {
        int found = Arrays.binarySearch(chainages, (int) Math.floor(chainage));
        return Math.max(0, found >= 0 ? found : -found - 2);
    }

    public LatLon pointAt(double chainage) {
        int index = stationBefore(chainage);
        if (index == legs.size() || chainage <= chainages[index]) {
            return station(index).point();
        }
        Leg leg = legs.get(index);
        return leg.section().pointAt(leg.orient(chainage - chainages[index]));
    }
}
