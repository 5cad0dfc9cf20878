package taihi.formats.diagram;

import java.util.List;

/**
 * What a time-distance diagram shows. Times are seconds of the service day. A place is counted in stations from the top,
 * so 1.5 is half-way between the second and the third.
 */
public record TimeDistance(String title, List<Row> rows, int start, int end, List<Band> bands, List<Train> trains) {
    /** A station, and how far along the line it is. */
    public record Row(String name, double metres) {}

    /** A hazard. Both places are the same for one at a station. */
    public record Band(String label, boolean closed, double fromPlace, double toPlace, int start, int end) {}

    public record Point(int time, int place) {}

    /** How a line is drawn, from the bottom layer up. */
    public enum Style {
        /** What a train that now runs otherwise was to do. */
        PLAN,
        CANCELLED,
        ON_TIME,
        LATE
    }

    /** An unbroken part of a train's way. */
    public record Train(String name, Style style, List<Point> points) {}
}
