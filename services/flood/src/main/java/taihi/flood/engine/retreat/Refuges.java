package taihi.flood.engine.retreat;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import taihi.flood.engine.water.Closure;
import taihi.railway.geo.Span;
import taihi.railway.tunnel.Profile;

/** Finds the refuges of a line. */
final class Refuges {
    /** A refuge ends this far above the next sag, or half way up if the rise is less than twice this. */
    private static final double ABOVE_SAG_METRES = 1;

    private Refuges() {}

    /** Round each crest, in order along the line, as if nothing closed. */
    static List<Refuge> whole(Profile profile, boolean anySize) {
        List<Refuge> refuges = new ArrayList<>();
        for (Profile.Turn crest : profile.crests()) {
            double crestFrom = profile.metres(crest.first());
            double crestTo = profile.metres(crest.last());
            double from = foot(profile, crest.first(), -1);
            double to = foot(profile, crest.last(), 1);
            OptionalDouble room = profile.points().subList(crest.first(), crest.last() + 1).stream()
                    .flatMapToDouble(point -> point.refugeMetres().stream())
                    .min();
            if (!anySize && room.isPresent() && room.getAsDouble() < to - from) {
                from = new Refuge(from, to, crestFrom, crestTo)
                        .place(room.getAsDouble(), (crestFrom + crestTo) / 2, from, to);
                to = from + room.getAsDouble();
            }
            refuges.add(new Refuge(from, to, Math.max(from, crestFrom), Math.min(to, crestTo)));
        }
        return refuges;
    }

    private static double foot(Profile profile, int crest, int way) {
        int sag = profile.footOf(crest, way);
        if (sag == crest) {
            return profile.metres(crest);
        }
        double lowest = profile.elevation(sag)
                + Math.min(ABOVE_SAG_METRES, (profile.elevation(crest) - profile.elevation(sag)) / 2);
        int above = crest;
        while (profile.elevation(above + way) > lowest) {
            above += way;
        }
        return profile.metres(above)
                + (lowest - profile.elevation(above)) / profile.gradient(Math.min(above, above + way));
    }

    /**
     * What is left of them: each part that holds some of its crest and touches nothing that closes.
     *
     * @param barriers in order of their starts
     */
    static List<Refuge> open(List<Refuge> whole, List<Closure> barriers) {
        List<Span> gaps = new ArrayList<>();
        double clearFrom = Double.NEGATIVE_INFINITY;
        for (Closure barrier : barriers) {
            if (barrier.fromMetres() > clearFrom) {
                gaps.add(new Span(clearFrom, barrier.fromMetres()));
            }
            clearFrom = Math.max(clearFrom, barrier.toMetres());
        }
        gaps.add(new Span(clearFrom, Double.POSITIVE_INFINITY));
        List<Refuge> refuges = new ArrayList<>();
        for (Refuge refuge : whole) {
            for (Span gap : gaps) {
                if (refuge.crestFromMetres() < gap.to() && refuge.crestToMetres() > gap.from()) {
                    refuges.add(new Refuge(
                            Math.max(refuge.fromMetres(), gap.from()),
                            Math.min(refuge.toMetres(), gap.to()),
                            Math.max(refuge.crestFromMetres(), gap.from()),
                            Math.min(refuge.crestToMetres(), gap.to())));
                }
            }
        }
        return refuges;
    }
}
