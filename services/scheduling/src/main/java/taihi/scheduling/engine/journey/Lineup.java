package taihi.scheduling.engine.journey;

import static taihi.scheduling.engine.day.Events.NONE;

import java.util.Arrays;
import java.util.BitSet;

/** Numbered items in lists, each list in order of time and then of number. It never changes; a change makes another. */
public final class Lineup {
    /** The time of an item that is in no list. */
    public static final int NEVER = Integer.MAX_VALUE;

    private final int[] listOf;
    private final int[] times;
    private final long[][] lists;
    private final int[] positions;
    private final BitSet moved = new BitSet();

    /** With every list still empty. {@code listOf} says where each item belongs. */
    public Lineup(int[] listOf, int listCount) {
        this.listOf = listOf;
        times = new int[listOf.length];
        Arrays.fill(times, NEVER);
        lists = new long[listCount][0];
        positions = new int[listOf.length];
    }

    private Lineup(Lineup before, int[] times) {
        listOf = before.listOf;
        this.times = times;
        lists = before.lists.clone();
        positions = before.positions.clone();
        int[] arriving = new int[lists.length];
        BitSet changed = new BitSet();
        for (int item = 0; item < times.length; item++) {
            if (times[item] != before.times[item]) {
                moved.set(item);
                changed.set(listOf[item]);
                arriving[listOf[item]] += times[item] == NEVER ? 0 : 1;
            }
        }
        long[][] added = new long[lists.length][];
        changed.stream().forEach(list -> added[list] = new long[arriving[list]]);
        moved.stream()
                .filter(item -> times[item] != NEVER)
                .forEach(item -> added[listOf[item]][--arriving[listOf[item]]] = key(item));
        changed.stream().forEach(list -> merge(list, added[list]));
        BitSet retimed = (BitSet) moved.clone();
        retimed.stream().forEach(item -> {
            markNeighbours(before, item);
            markNeighbours(this, item);
        });
    }

    /** The same items at other times. Takes over the array. */
    public Lineup at(int[] otherTimes) {
        return new Lineup(this, otherTimes);
    }

    private long key(int item) {
        return ((long) times[item] << 32) | item;
    }

    private void merge(int list, long[] added) {
        Arrays.sort(added);
        long[] old = lists[list];
        long[] merged = new long[old.length + added.length];
        int size = 0;
        int taken = 0;
        for (long key : old) {
            if (!moved.get((int) key)) {
                while (taken < added.length && added[taken] < key) {
                    merged[size++] = added[taken++];
                }
                merged[size++] = key;
            }
        }
        System.arraycopy(added, taken, merged, size, added.length - taken);
        lists[list] = Arrays.copyOf(merged, size + added.length - taken);
        for (int position = 0; position < lists[list].length; position++) {
            positions[(int) merged[position]] = position;
        }
    }

    private void markNeighbours(Lineup lineup, int item) {
        if (lineup.times[item] != NEVER) {
            if (lineup.previous(item) != NONE) {
                moved.set(lineup.previous(item));
            }
            if (lineup.next(item) != NONE) {
                moved.set(lineup.next(item));
            }
        }
    }

    /** Whether the item, or one beside it now or before, has another time than in the lineup that this was made from. */
    public boolean hasMoved(int item) {
        return moved.get(item);
    }

    public int time(int item) {
        return times[item];
    }

    public int size(int list) {
        return lists[list].length;
    }

    /** {@code NONE} beyond either end. */
    public int item(int list, int position) {
        return position < 0 || position >= lists[list].length ? NONE : (int) lists[list][position];
    }

    public int next(int item) {
        return item(listOf[item], positions[item] + 1);
    }

    public int previous(int item) {
        return item(listOf[item], positions[item] - 1);
    }

    /** The first item at or after the time, or {@code NONE}. */
    public int firstFrom(int list, int time) {
        int found = Arrays.binarySearch(lists[list], (long) time << 32);
        return item(list, found >= 0 ? found : -found - 1);
    }

    public boolean isBefore(int one, int other) {
        return key(one) < key(other);
    }
}
