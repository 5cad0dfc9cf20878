package taihi.scheduling.engine.graph;

import static taihi.scheduling.engine.day.Events.NONE;

import java.util.Arrays;

/** Numbered items in numbered queues, as linked lists. An item is in at most one queue. */
final class Queues {
    private final Journal journal;
    private final int[] previous;
    private final int[] next;
    private final int[] queueOf;
    private final int[] last;

    Queues(int items, int queues, Journal journal) {
        this.journal = journal;
        previous = empty(items);
        next = empty(items);
        queueOf = empty(items);
        last = empty(queues);
    }

    static int[] empty(int length) {
        int[] array = new int[length];
        Arrays.fill(array, NONE);
        return array;
    }

    int previous(int item) {
        return previous[item];
    }

    int next(int item) {
        return next[item];
    }

    int queueOf(int item) {
        return queueOf[item];
    }

    int last(int queue) {
        return last[queue];
    }

    int first(int queue) {
        int first = last[queue];
        while (first != NONE && previous[first] != NONE) {
            first = previous[first];
        }
        return first;
    }

    void append(int item, int queue) {
        insert(item, queue, last[queue], NONE);
    }

    /** Puts the item between two neighbours, of which either may be {@code NONE}. */
    void insert(int item, int queue, int before, int after) {
        journal.set(queueOf, item, queue);
        join(queue, before, item);
        join(queue, item, after);
    }

    void remove(int item) {
        if (queueOf[item] != NONE) {
            join(queueOf[item], previous[item], next[item]);
            journal.set(queueOf, item, NONE);
            journal.set(previous, item, NONE);
            journal.set(next, item, NONE);
        }
    }

    private void join(int queue, int first, int second) {
        if (first != NONE) {
            journal.set(next, first, second);
        }
        journal.set(second == NONE ? last : previous, second == NONE ? queue : second, first);
    }

    /** Whether both are in one queue, the first ahead. It looks both ways at once, so near ones are quick to tell. */
    boolean isAhead(int one, int other) {
        if (queueOf[one] == NONE || queueOf[one] != queueOf[other]) {
            return false;
        }
        int forward = next[one];
        int backward = previous[one];
        while (forward != other && forward != NONE && backward != other) {
            forward = next[forward];
            backward = backward == NONE ? NONE : previous[backward];
        }
        return forward == other;
    }
}
