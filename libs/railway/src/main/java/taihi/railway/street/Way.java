package taihi.railway.street;

/** What a street is called and what it is like. A name that the map does not give is empty. */
public record Way(String name, String englishName, String japaneseName, Grade grade, Surface surface) {
    public static final Way PLAIN = new Way("", "", "", Grade.GROUND, Surface.STEP_FREE);

    /** Where it lies against the ground. */
    public enum Grade {
        GROUND,
        /** A tunnel, a dip under another road or a ford: water runs into it. */
        UNDERPASS,
        /** Over a river, or over nothing that the map shows. It may be no higher than its banks. */
        BRIDGE,
        /** Over a road or a railway, and so high enough for their traffic to pass. */
        OVERPASS
    }

    /** What it is like under foot and wheel. */
    public enum Surface {
        STEP_FREE,
        STEPS,
        /** Without steps, but not for wheelchairs: it has a stile, say. */
        OBSTRUCTED
    }

    public Way with(Grade other) {
        return new Way(name, englishName, japaneseName, other, surface);
    }

    public Way with(Surface other) {
        return new Way(name, englishName, japaneseName, grade, other);
    }

    public String inEnglish() {
        return englishName.isEmpty() ? name : englishName;
    }

    public String inJapanese() {
        return japaneseName.isEmpty() ? name : japaneseName;
    }
}
