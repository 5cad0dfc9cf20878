package taihi.railway.hazard;

/** How deep water gets. The two differ where a flood map gives only a rank, such as "under 0.5 m". */
public record Depth(double leastMetres, double mostMetres) {
    public static Depth of(double metres) {
        return new Depth(metres, metres);
    }

    /** Whether the water is sure to stay under this height. A rank never quite reaches its upper bound. */
    public boolean staysBelow(double metres) {
        return mostMetres < metres || (mostMetres == metres && leastMetres < mostMetres);
    }

    /** Whether the water is sure to be deeper than this. */
    public boolean exceeds(double metres) {
        return leastMetres > metres;
    }
}
