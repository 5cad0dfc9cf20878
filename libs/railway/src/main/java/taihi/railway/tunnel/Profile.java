package taihi.railway.tunnel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** The height of a tunnel's track along its length, straight from point to point. Places are metres of chainage. */
public final class Profile {
    /**
     * @param station empty between stations
     * @param stopId the station's id in the timetable
     * @param refugeMetres at a crest, how much track trains may stand on
     * @param signal whether a signal here divides the span between two stations
     */
    public record Point(
            double metres,
            double elevationMetres,
            String station,
            String stopId,
            double pumpM3s,
            OptionalDouble refugeMetres,
            boolean signal) {

        public boolean isStation() {
            return !station.isEmpty();
        }

        Point withPump(double m3s) {
            return new Point(metres, elevationMetres, station, stopId, m3s, refugeMetres, signal);
        }
    }

    /** A crest or a sag: one point, or a level run of them, given by the indexes of its first and last. */
    public record Turn(int first, int last) {}

    private final List<Point> points;
    private final double[] metres;

    /** @param points at least two, in rising order of chainage */
    public Profile(List<Point> points) {
        this.points = List.copyOf(points);
        metres = points.stream().mapToDouble(Point::metres).toArray();
    }

    public List<Point> points() {
        return points;
    }

    public List<Point> stations() {
        return points.stream().filter(Point::isStation).toList();
    }

    /** The index of the station's point. */
    public OptionalInt indexOf(String station) {
        return IntStream.range(0, metres.length)
                .filter(index -> points.get(index).station.equals(station))
                .findFirst();
    }

    public double startMetres() {
        return metres[0];
    }

    public double endMetres() {
        return metres[metres.length - 1];
    }

    public double metres(int index) {
        return metres[index];
    }

    public double elevation(int index) {
        return points.get(index).elevationMetres;
    }

    /** The rise per metre of the piece from point {@code piece} to the next. */
    public double gradient(int piece) {
        return (elevation(piece + 1) - elevation(piece)) / (metres[piece + 1] - metres[piece]);
    }

    public double elevationAt(double place) {
        int found = Arrays.binarySearch(metres, place);
        int piece = Math.max(0, Math.min(metres.length - 2, found >= 0 ? found : -found - 2));
        return elevation(piece) + gradient(piece) * (place - metres[piece]);
    }

    /** An end of the line that lies above its neighbour is a crest, and so is a line that is level throughout. */
    public List<Turn> crests() {
        return turns(1);
    }

    public List<Turn> sags() {
        return turns(-1);
    }

    private List<Turn> turns(int upward) {
        List<Turn> turns = new ArrayList<>();
        for (int first = 0, last = 0; first < metres.length; first = ++last) {
            while (last + 1 < metres.length && gradient(last) == 0) {
                last++;
            }
            if ((first == 0 || upward * gradient(first - 1) > 0)
                    && (last == metres.length - 1 || upward * gradient(last) < 0)) {
                turns.add(new Turn(first, last));
            }
        }
        return turns;
    }

    /** The point at which water from this one stops running, toward lower chainage (-1) or higher (1). */
    public int footOf(int point, int way) {
        int foot = point;
        while (foot + way >= 0 && foot + way < metres.length && elevation(foot + way) <= elevation(foot)) {
            foot += way;
        }
        return foot;
    }

    /** The same tunnel with a pump of this capacity in each sag that has none. */
    public Profile withSagPumps(double m3s) {
        List<Point> pumped = new ArrayList<>(points);
        for (Turn sag : sags()) {
            if (points.subList(sag.first, sag.last + 1).stream().allMatch(point -> point.pumpM3s == 0)) {
                int middle = (sag.first + sag.last) / 2;
                pumped.set(middle, points.get(middle).withPump(m3s));
            }
        }
        return new Profile(pumped);
    }
}
