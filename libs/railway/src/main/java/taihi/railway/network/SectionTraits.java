package taihi.railway.network;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;

/**
 * What a section is like.
 *
 * @param structures all that carry some part of it; empty where a table's row gives none, but never from {@link
 *     Network#traits}
 * @param clearanceMetres how far a viaduct or bridge carries its rails above the ground; 0 where a part lies on it
 * @param blocks how many trains one direction holds at once; empty for no limit
 * @param tracks 1 where both directions share one track, 2, or 4; any other count is rounded down to one of these
 * @param noStop forbids stopping anywhere between its stations
 */
public record SectionTraits(
        Set<Structure> structures, double clearanceMetres, OptionalInt blocks, int tracks, boolean noStop) {
    /** No train may even stand on a raised track in wind, and with no clearance it floods as the ground does. */
    private static final List<Structure> MOST_EXPOSED_FIRST =
            List.of(Structure.BRIDGE, Structure.VIADUCT, Structure.GROUND, Structure.TUNNEL);

    public static final SectionTraits PLAIN = new SectionTraits(Structure.GROUND, false);

    public SectionTraits {
        structures = structures.isEmpty() ? Set.of() : Collections.unmodifiableSet(EnumSet.copyOf(structures));
        clearanceMetres = structures.size() > 1 && structures.contains(Structure.GROUND) ? 0 : clearanceMetres;
        tracks = tracks == 3 ? 2 : Math.min(tracks, 4);
    }

    public SectionTraits(Structure structure, double clearanceMetres, OptionalInt blocks, int tracks, boolean noStop) {
        this(Set.of(structure), clearanceMetres, blocks, tracks, noStop);
    }

    /** Double track with no block limit and no known clearance. */
    public SectionTraits(Structure structure, boolean noStop) {
        this(structure, 0, OptionalInt.empty(), 2, noStop);
    }

    /** Of several, the most exposed: bridge, then viaduct, ground and tunnel. */
    public Structure structure() {
        for (Structure each : MOST_EXPOSED_FIRST) {
            if (structures.contains(each)) {
                return each;
            }
        }
        return Structure.GROUND;
    }

    SectionTraits on(Set<Structure> others) {
        return new SectionTraits(others, clearanceMetres, blocks, tracks, noStop);
    }
}
