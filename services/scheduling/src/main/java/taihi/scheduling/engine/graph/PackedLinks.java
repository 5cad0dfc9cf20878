package taihi.scheduling.engine.graph;

import static taihi.scheduling.engine.day.Events.NONE;
import static taihi.scheduling.engine.day.Events.isDeparture;
import static taihi.scheduling.engine.day.Events.visitOf;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * The links into and out of each event, side by side in one array. A pass then reads one place in memory for each event, where
 * {@link Links} reads a dozen.
 */
final class PackedLinks {
    private static final int STRIDE = 8;

    private static final int OUT = 4;

    /** In place of the length of the train's own link: it has none; the event is cancelled; there are too many to pack. */
    private static final int NO_OWN = -1;

    private static final int CANCELLED = -2;
    private static final int UNPACKED = -3;

    private final Layout layout;
    private final Links links;

    /**
     * For each event: the length of its own train's link in, the events that two more come from, and their lengths in 16
     * bits each; then how many links lead out, and to which events.
     */
    private final int[] packed;

    private final int[] scratch = new int[STRIDE];

    PackedLinks(Layout layout, Links links) {
        this.layout = layout;
        this.links = links;
        packed = new int[layout.day.eventCount() * STRIDE];
        IntStream.range(0, layout.day.eventCount()).forEach(this::pack);
    }

    /** To be called for each event whose incoming links have changed. The events at their far ends, old and new, follow. */
    void refresh(int event) {
        int[] old = {Math.max(0, event - 1), packed[event * STRIDE + 1], packed[event * STRIDE + 2]};
        pack(event);
        int[] now = Arrays.copyOf(links.from, layout.isMade(visitOf(event)) ? links.into(event) : 0);
        IntStream.concat(Arrays.stream(old), Arrays.stream(now))
                .filter(earlier -> earlier != NONE)
                .forEach(this::pack);
    }

    private void pack(int event) {
        boolean made = layout.isMade(visitOf(event));
        int count = made ? links.into(event) : 0;
        int own = made && (isDeparture(event) || layout.runsInto(visitOf(event))) ? 1 : 0;
        scratch[0] = !made ? CANCELLED : count - own > 2 ? UNPACKED : own == 1 ? links.seconds[0] : NO_OWN;
        scratch[3] = 0;
        for (int i = 0; i < 2; i++) {
            scratch[1 + i] = own + i < count ? links.from[own + i] : NONE;
            scratch[3] |= own + i < count ? links.seconds[own + i] << (16 * i) : 0;
        }
        scratch[OUT] = 0;
        Arrays.fill(scratch, OUT + 1, STRIDE, NONE);
        if (made) {
            links.outOf(event, later -> {
                if (++scratch[OUT] < STRIDE - OUT) {
                    scratch[OUT + scratch[OUT]] = later;
                }
            });
        }
        // The halt of a train that runs through may be longer than any link between two trains.
        if (made && isDeparture(event) && layout.forms[visitOf(event)] != NONE && links.isLongLayover(visitOf(event))) {
            scratch[OUT] = STRIDE;
        }
        for (int i = 0; i < STRIDE; i++) {
            layout.journal.set(packed, event * STRIDE + i, scratch[i]);
        }
    }

    /** The earliest time, from {@code floor} on, that the links into the event allow. {@code NONE} if it is cancelled. */
    int earliest(int event, int floor, int[] times) {
        int at = event * STRIDE;
        int own = packed[at];
        if (own < NO_OWN) {
            return own == CANCELLED ? NONE : unpacked(event, floor, times);
        }
        int time = own == NO_OWN ? floor : Math.max(floor, times[event - 1] + own);
        if (packed[at + 1] != NONE) {
            time = Math.max(time, times[packed[at + 1]] + (packed[at + 3] & 0xffff));
        }
        return packed[at + 2] == NONE ? time : Math.max(time, times[packed[at + 2]] + (packed[at + 3] >>> 16));
    }

    /** Gives the events that the links out of this one lead to, but for those that are well after {@code time} already. */
    void outOf(int event, int time, int[] times, IntConsumer later) {
        int at = event * STRIDE + OUT;
        if (packed[at] >= STRIDE - OUT) {
            links.outOf(event, later);
            return;
        }
        for (int i = 1; i <= packed[at]; i++) {
            int next = packed[at + i];
            if (next == event + 1 || times[next] - links.longestBetweenTrains() < time) {
                later.accept(next);
            }
        }
    }

    private int unpacked(int event, int floor, int[] times) {
        int time = floor;
        for (int i = links.into(event) - 1; i >= 0; i--) {
            time = Math.max(time, times[links.from[i]] + links.seconds[i]);
        }
        return time;
    }
}
