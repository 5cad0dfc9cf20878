package taihi.flood.engine.place;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import taihi.railway.geo.GridArea;
import taihi.railway.geo.GridFrame;
import taihi.railway.hazard.Depth;
import taihi.railway.hazard.HazardWindow;
import taihi.railway.hazard.Place;
import taihi.railway.problem.ErrorCode;
import taihi.railway.problem.TaihiException;

/** The spells of one grid's cells. Cells with the same onset, end and band of peak depth make one window. */
final class GridSpells {
    /** Each window takes a bit for every cell of the grid. */
    private static final long MOST_BITS = 3L << 30;

    private record Key(Instant onset, Instant end, int band) {}

    /** What a cell has seen of its present spell. Cells that have seen the same share one. */
    private record Seen(Instant onset, Instant end, HazardWindow peak) {}

    private final GridFrame frame;
    private final List<Seen> seen = new ArrayList<>();
    private final List<Key> keys = new ArrayList<>();
    private final Map<Key, BitSet> cells = new HashMap<>();
    private final Map<Key, HazardWindow> peaks = new HashMap<>();
    private final Map<Integer, BitSet> cellsOfSeen = new HashMap<>();

    GridSpells(GridFrame frame) {
        this.frame = frame;
    }

    /** May be called once. */
    List<HazardWindow> of(List<HazardWindow> windows) {
        int[] states = new int[frame.cellCount()];
        Arrays.fill(states, -1);
        for (HazardWindow window : windows.stream()
                .sorted(Comparator.comparing(HazardWindow::start))
                .toList()) {
            add(window, states);
        }
        for (int cell = 0; cell < states.length; cell++) {
            if (states[cell] >= 0) {
                close(cell, states[cell]);
            }
        }
        return cells.keySet().stream()
                .sorted(Comparator.comparing(Key::onset).thenComparing(Key::end).thenComparingInt(Key::band))
                .map(key -> requireNonNull(peaks.get(key))
                        .at(new Place.InArea(new GridArea(frame, requireNonNull(cells.get(key)))))
                        .during(key.onset, key.end))
                .toList();
    }

    private void add(HazardWindow window, int[] states) {
        int fresh = state(new Seen(window.start(), window.end(), window));
        int[] next = new int[fresh];
        Arrays.fill(next, -1);
        Map<Seen, Integer> made = new HashMap<>();
        BitSet wet = ((GridArea) window.area().orElseThrow()).cells();
        for (int cell = wet.nextSetBit(0); cell >= 0; cell = wet.nextSetBit(cell + 1)) {
            int state = states[cell];
            if (state >= 0 && next[state] < 0) {
                Seen old = seen.get(state);
                next[state] = old.end.isBefore(window.start())
                        ? fresh
                        : made.computeIfAbsent(
                                new Seen(
                                        old.onset,
                                        Collections.max(List.of(old.end, window.end())),
                                        Spells.deeper(old.peak, window)),
                                this::state);
            }
            if (state >= 0 && next[state] == fresh) {
                close(cell, state);
            }
            states[cell] = state < 0 ? fresh : next[state];
        }
    }

    private int state(Seen spell) {
        seen.add(spell);
        int band = (int) Depth.BAND_TOPS.stream()
                .filter(top -> top < spell.peak.mostDepthMetres())
                .count();
        keys.add(new Key(spell.onset, spell.end, band));
        return seen.size() - 1;
    }

    private void close(int cell, int state) {
        cellsOfSeen
                .computeIfAbsent(state, unused -> {
                    if ((long) cells.size() * frame.cellCount() > MOST_BITS) {
                        throw new TaihiException(
                                ErrorCode.TOO_LARGE,
                                "this series has too many different spells to list; ask for points");
                    }
                    peaks.merge(keys.get(state), seen.get(state).peak, Spells::deeper);
                    return cells.computeIfAbsent(keys.get(state), key -> new BitSet());
                })
                .set(cell);
    }
}
