package taihi.evacuation.engine;

import java.util.List;
import taihi.evacuation.engine.water.Contact;
import taihi.evacuation.engine.water.Flood;

/**
 * The rules for crossing one stretch. Water counts as met unless the walkers have left the stretch a margin before it
 * comes. Nobody waits for water to go down, so to be earlier is never worse.
 */
record Passage(Stage stage, Wading wading, double startSeconds, double speedMps, double marginSeconds) {
    static final double BARRED = Double.POSITIVE_INFINITY;

    /** What a metre costs beyond its effort: where it is wet or in doubt, and more for each metre of depth. */
    private static final double TOLL = 4;

    private static final double TOLL_PER_DEPTH = 20;

    /** What one stretch meets. The depth is infinite where it cannot be waded. */
    record Meeting(double wetShare, double deepestMetres, boolean screened) {}

    Passage(Stage stage, Walk walk) {
        this(stage, walk.wading(), walk.startSeconds(), walk.speedMps(), walk.marginSeconds());
    }

    /** For walkers who take no time. What bars them bars everyone, and nobody pays a lower toll. */
    Passage atOnce() {
        return new Passage(stage, wading, startSeconds, Double.POSITIVE_INFINITY, marginSeconds);
    }

    boolean admits(Entrances.Entrance entrance) {
        return entrance.staysDry(startSeconds)
                && (stage.safety() != Answer.Safety.SAFE || !entrance.isScreened(startSeconds));
    }

    /** How long before the margin runs out the walkers are through, with this effort behind them. */
    double spareSeconds(Flood flood, double effort) {
        return flood.endSeconds() <= startSeconds
                ? Double.POSITIVE_INFINITY
                : flood.startSeconds() - (startSeconds + marginSeconds + effort / speedMps);
    }

    /** @param effort from the start of the walk to the end of the stretch */
    Meeting meet(List<Contact> contacts, double effort) {
        double share = 0;
        double reached = 0;
        double deepest = 0;
        boolean screened = false;
        for (Contact contact : contacts) {
            Flood flood = contact.flood();
            if (spareSeconds(flood, effort) >= 0) {
                continue;
            }
            if (flood.screening()) {
                screened = true;
            } else {
                boolean wadeable =
                        flood.depth().isPresent() && wading.allows(flood.depth().get());
                deepest = Math.max(deepest, wadeable ? flood.depth().get().mostMetres() : BARRED);
                share += Math.max(0, contact.to() - Math.max(reached, contact.from()));
                reached = Math.max(reached, contact.to());
            }
        }
        return new Meeting(share, deepest, screened);
    }

    /** What the stretch costs beyond its effort, or {@link #BARRED}. */
    double toll(List<Contact> contacts, boolean blind, double metres, double effort) {
        if (contacts.isEmpty() && !blind) {
            return 0;
        }
        Meeting met = meet(contacts, effort);
        boolean doubt = blind || met.screened;
        if (met.deepestMetres > stage.depthMetres() || (doubt && stage.safety() == Answer.Safety.SAFE)) {
            return BARRED;
        }
        return metres * (met.wetShare * (TOLL + TOLL_PER_DEPTH * met.deepestMetres) + (doubt ? TOLL : 0));
    }

    double toll(Stretch stretch, double effort) {
        return toll(stretch.contacts(), stretch.blind(), stretch.metres(), effort);
    }
}
