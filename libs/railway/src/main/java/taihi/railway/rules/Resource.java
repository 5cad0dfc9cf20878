package taihi.railway.rules;

/** Something that holds only so many trains at once. {@link Road} gives the numbers, and {@link Capacity} the room. */
public record Resource(Kind kind, int number) {
    /** The kinds of place. */
    public enum Kind {
        /** The tracks of a station that a train can use: those of its line, and most often of its direction. */
        PLATFORMS,
        /** Where trains that turn back at those platforms wait. */
        SIDINGS,
        /** One direction of one pair of tracks between two stations. */
        BLOCKS
    }

    public static Resource platforms(int number) {
        return new Resource(Kind.PLATFORMS, number);
    }

    public static Resource sidings(int platforms) {
        return new Resource(Kind.SIDINGS, platforms);
    }

    public static Resource blocks(int track) {
        return new Resource(Kind.BLOCKS, track);
    }
}
