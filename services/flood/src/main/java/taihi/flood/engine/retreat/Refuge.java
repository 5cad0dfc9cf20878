package taihi.flood.engine.retreat;

/** Track round a crest that never closes, and the part of it that is the crest itself. */
public record Refuge(double fromMetres, double toMetres, double crestFromMetres, double crestToMetres) {

    /** The point of the crest nearest the place. */
    double crestNear(double metres) {
        return Math.max(crestFromMetres, Math.min(crestToMetres, metres));
    }

    /**
     * Where the low end of a row of trains goes, for its middle to be as near the crest as the bounds allow.
     * NaN where it does not fit.
     */
    double place(double rowMetres, double comingFrom, double lowest, double highest) {
        double low = Math.max(lowest, fromMetres);
        double high = Math.min(highest, toMetres) - rowMetres;
        return low > high ? Double.NaN : Math.max(low, Math.min(high, crestNear(comingFrom) - rowMetres / 2));
    }
}
