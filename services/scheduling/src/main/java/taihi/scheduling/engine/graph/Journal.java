package taihi.scheduling.engine.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Notes every change to the graph's arrays, so that edits can be undone at the cost of making them. */
final class Journal {
    /** Where the changes go on in another array. Long runs of them are in one. */
    private static final class Stretch {
        final int[] array;
        final int from;

        Stretch(int[] array, int from) {
            this.array = array;
            this.from = from;
        }
    }

    private final List<Stretch> stretches = new ArrayList<>();
    private int @Nullable [] current;

    /** Each change as its index and the old value. */
    private long[] changes = new long[1024];

    private int size;
    private boolean open;

    /** What is set before this is the base, and cannot be undone. */
    void open() {
        open = true;
    }

    void set(int[] array, int index, int value) {
        if (open && array[index] != value) {
            if (array != current) {
                stretches.add(new Stretch(array, size));
                current = array;
            }
            if (size == changes.length) {
                changes = Arrays.copyOf(changes, size * 2);
            }
            changes[size++] = ((long) array[index] << 32) | index;
        }
        array[index] = value;
    }

    int mark() {
        return size;
    }

    void undoTo(int mark) {
        while (size > mark) {
            Stretch last = stretches.get(stretches.size() - 1);
            while (size > Math.max(mark, last.from)) {
                size--;
                last.array[(int) changes[size]] = (int) (changes[size] >> 32);
            }
            if (size == last.from) {
                stretches.remove(stretches.size() - 1);
                current = null;
            }
        }
    }

    /** Where the array has been changed since the mark. */
    BitSet changed(int[] array, int mark) {
        BitSet changed = new BitSet();
        for (int i = stretches.size() - 1, end = size; end > mark; end = stretches.get(i--).from) {
            Stretch stretch = stretches.get(i);
            for (int at = Math.max(mark, stretch.from); at < end && stretch.array == array; at++) {
                changed.set((int) changes[at]);
            }
        }
        return changed;
    }
}
