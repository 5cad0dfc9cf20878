package taihi.railway.network;

import java.util.OptionalInt;

/**
 * What a section is like.
 *
 * @param clearanceMetres how far a viaduct or bridge carries its rails above the ground
 * @param blocks how many trains one direction holds at once; empty for no limit
 * @param tracks 1 where both directions share one track
 * @param noStop forbids stopping anywhere between its stations
 */
public record SectionTraits(
        Structure structure, double clearanceMetres, OptionalInt blocks, int tracks, boolean noStop) {
    public static final SectionTraits PLAIN = new SectionTraits(Structure.GROUND, false);

    /** Double track with no block limit and no known clearance. */
    public SectionTraits(Structure structure, boolean noStop) {
        this(structure, 0, OptionalInt.empty(), 2, noStop);
    }
}
