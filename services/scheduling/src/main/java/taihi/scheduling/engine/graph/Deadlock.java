package taihi.scheduling.engine.graph;

import static taihi.scheduling.engine.day.Events.visitOf;

import java.util.ArrayList;
import java.util.List;
import taihi.railway.problem.TaihiException;
import taihi.scheduling.engine.day.Run;
import taihi.scheduling.engine.day.ServiceDay;

/** Says which trains would wait for each other for ever. */
final class Deadlock {
    private static final int MOST_WAITS = 8;

    private Deadlock() {}

    /** @param loop events of which each waits for the one before, and the first for the last */
    static TaihiException of(List<Integer> loop, ServiceDay day, Links links) {
        List<String> waits = new ArrayList<>();
        for (int i = loop.size() - 1; i >= 0; i--) {
            int event = loop.get(i);
            int earlier = loop.get((i + loop.size() - 1) % loop.size());
            Run waiting = day.run(visitOf(event));
            Run other = day.run(visitOf(earlier));
            if (!waiting.equals(other)) {
                waits.add(waiting.name() + " waits at "
                        + day.station(visitOf(event)).id() + " for " + other.name()
                        + what(links.cause(earlier, event)));
            }
        }
        String shown = String.join("; ", waits.subList(0, Math.min(waits.size(), MOST_WAITS)));
        return TaihiException.badArgument(
                "it makes a deadlock: " + shown + (waits.size() > MOST_WAITS ? "; and so on" : ""));
    }

    private static String what(Cause cause) {
        return switch (cause) {
            case PLATFORM -> " to leave the platform";
            case BLOCK, SINGLE_TRACK -> " to clear the section";
            case TURNAROUND -> " to bring its vehicle";
            default -> " to go first";
        };
    }
}
