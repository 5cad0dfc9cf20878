package taihi.evacuation.engine.inspect;

import java.util.List;
import taihi.evacuation.engine.Ground;
import taihi.evacuation.engine.Stretch;
import taihi.evacuation.engine.Walk;
import taihi.evacuation.engine.water.Contact;

/**
 * When the streets open again for a crew. A street is closed until the end of every flood that has begun on it by the
 * horizon, so to be later is never worse, and a crew that leaves late enough never has to wait on the way.
 */
record Openings(Ground ground, Walk walk, double horizonSeconds) {
    static final double NEVER = Double.POSITIVE_INFINITY;

    /** Times are sums in two different orders. */
    private static final double SLACK_SECONDS = 1e-3;

    /** The first time at which the stretch can be entered, so as to come to each wet part as it dries. */
    private double opens(Stretch stretch) {
        double opens = -NEVER;
        for (Contact contact : stretch.contacts()) {
            if (contact.flood().startSeconds() < horizonSeconds) {
                opens = Math.max(opens, contact.flood().endSeconds() - contact.from() * seconds(stretch));
            }
        }
        return opens;
    }

    private double seconds(Stretch stretch) {
        return stretch.effort(walk.profile()) / walk.speedMps();
    }

    /** The earliest time at the end of the stretches, for a crew that is ready at their start. */
    double through(double readySeconds, List<Stretch> stretches) {
        double time = readySeconds;
        for (Stretch stretch : stretches) {
            time = Math.max(time, opens(stretch)) + seconds(stretch);
        }
        return time;
    }

    /** When to be at the start of the stretches so as to be at their end at the given time, or minus infinity. */
    double back(double endSeconds, List<Stretch> stretches) {
        double time = endSeconds;
        for (int i = stretches.size() - 1; i >= 0; i--) {
            time -= seconds(stretches.get(i));
            if (time < opens(stretches.get(i)) - SLACK_SECONDS) {
                return -NEVER;
            }
        }
        return time;
    }
}
