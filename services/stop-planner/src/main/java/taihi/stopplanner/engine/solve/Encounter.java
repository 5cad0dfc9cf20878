package taihi.stopplanner.engine.solve;

import java.util.List;

/**
 * A train whose way leads over another's stop.
 *
 * @param chainage where that is on its own course; on single track, just past the station before
 * @param lastBehind the index of its furthest choice that stays behind the stop
 * @param dwellers the numbers of the trains that it finds making an ordinary halt there
 * @param inside true where it stands in that station already, and so needs no room to get in
 * @param opposing true where it comes the other way on single track
 * @param second true where the train that stops gets there first
 */
record Encounter(
        int train,
        double chainage,
        Turn turn,
        int lastBehind,
        List<Integer> dwellers,
        boolean inside,
        boolean opposing,
        boolean second) {}
