package taihi.scheduling.engine.graph;

import java.util.Arrays;
import java.util.BitSet;

/** Notes every change to the graph's arrays, so that edits can be undone at the cost of making them. */
final class Journal {
    private int[][] arrays = new int[1024][];
    private int[] indexes = new int[1024];
    private int[] values = new int[1024];
    private int size;
    private boolean open;

    /** What is set before this is the base, and cannot be undone. */
    void open() {
        open = true;
    }

    void set(int[] array, int index, int value) {
        if (open && array[index] != value) {
            if (size == indexes.length) {
                arrays = Arrays.copyOf(arrays, size * 2);
                indexes = Arrays.copyOf(indexes, size * 2);
                values = Arrays.copyOf(values, size * 2);
            }
            arrays[size] = array;
            indexes[size] = index;
            values[size++] = array[index];
        }
        array[index] = value;
    }

    int mark() {
        return size;
    }

    void undoTo(int mark) {
        while (size > mark) {
            size--;
            arrays[size][indexes[size]] = values[size];
        }
    }

    /** Where the array has been changed since the mark. */
    BitSet changed(int[] array, int mark) {
        BitSet changed = new BitSet();
        for (int i = mark; i < size; i++) {
            if (arrays[i] == array) {
                changed.set(indexes[i]);
            }
        }
        return changed;
    }
}
