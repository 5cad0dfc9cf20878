package taihi.railway.feed.internal;

/** The kind of railway that a GTFS route_type names, basic or extended. */
public enum Mode {
    RAILWAY,
    SUBWAY,
    TRAM,
    MONORAIL,
    CABLE;

    public static Mode of(int routeType) {
        return switch (routeType) {
            case 0 -> TRAM;
            case 1 -> SUBWAY;
            case 5, 7 -> CABLE;
            case 12, 405 -> MONORAIL;
            default ->
                switch (routeType / 100) {
                    case 4, 5, 6 -> SUBWAY;
                    case 9 -> TRAM;
                    case 14 -> CABLE;
                    default -> RAILWAY;
                };
        };
    }

    /** Subways and railways take each other's trains in many cities. */
    public boolean isHeavy() {
        return this == RAILWAY || this == SUBWAY;
    }

    /** Whether one vehicle could run on both, as a tram-train does. */
    public boolean sharesRailsWith(Mode other) {
        return this == other || ((isHeavy() || this == TRAM) && (other.isHeavy() || other == TRAM));
    }
}
