package taihi.scheduling.engine.graph;

import static taihi.scheduling.engine.day.Events.NONE;

import java.util.Arrays;

/** The ranks still to work out, lowest first. Nearly all that are added lie ahead, so a bit for each beats a heap. */
final class Agenda {
    private final long[] words;

    /** No word before the first or after the last has a bit set. */
    private int first;

    private int last = -1;

    Agenda(int ranks) {
        words = new long[ranks / Long.SIZE + 1];
        first = words.length;
    }

    void clear() {
        Arrays.fill(words, Math.min(first, last + 1), last + 1, 0);
    }

    void add(int rank) {
        int word = rank >> 6;
        words[word] |= 1L << rank;
        first = Math.min(first, word);
        last = Math.max(last, word);
    }

    /** {@code NONE} where none is left. */
    int take() {
        for (int word = first; word <= last; word++) {
            long bits = words[word];
            if (bits != 0) {
                words[word] = bits & (bits - 1);
                first = word;
                return (word << 6) + Long.numberOfTrailingZeros(bits);
            }
        }
        first = words.length;
        last = -1;
        return NONE;
    }
}
