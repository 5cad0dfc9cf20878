package taihi.railway.timetable;

import java.util.ArrayList;
import java.util.List;

/**
 * Where the front of a train is over time. Between two timing points it runs at one speed, since a timetable says
 * no more. Chainages are metres along the train's course; times are seconds.
 */
public final class Timeline {
    /** A timing point. {@code halts} is true where the train comes to a stand, however briefly. */
    public record Point(double chainage, double arrive, double depart, boolean halts) {}

    // Arrays, since a plan for a large city looks up a million times.
    private final double[] chainages;
    private final double[] arrivals;
    private final double[] departures;
    private final boolean[] halts;
    private final double shift;
    /** Where the last look-up ended, as the next is most often near. Any index will do, so threads may race for it. */
    private int hint;

    /** @param points two or more, with rising chainages and times that never fall */
    public Timeline(List<Point> points) {
        chainages = new double[points.size()];
        arrivals = new double[chainages.length];
        departures = new double[chainages.length];
        halts = new boolean[chainages.length];
        shift = 0;
        for (int i = 0; i < chainages.length; i++) {
            Point point = points.get(i);
            chainages[i] = point.chainage;
            arrivals[i] = point.arrive;
            departures[i] = point.depart;
            halts[i] = point.halts;
        }
    }

    private Timeline(Timeline same, double shift) {
        chainages = same.chainages;
        arrivals = same.arrivals;
        departures = same.departures;
        halts = same.halts;
        this.shift = shift;
    }

    /** The same run, later by the given seconds. */
    public Timeline shifted(double seconds) {
        return new Timeline(this, shift + seconds);
    }

    public int size() {
        return chainages.length;
    }

    public Point point(int index) {
        return new Point(chainages[index], arrivals[index] + shift, departures[index] + shift, halts[index]);
    }

    /** A list of its own, which the caller may change. */
    public List<Point> points() {
        List<Point> points = new ArrayList<>(size() + 1);
        for (int i = 0; i < size(); i++) {
            points.add(point(i));
        }
        return points;
    }

    public double start() {
        return arrivals[0] + shift;
    }

    public double end() {
        return arrivals[size() - 1] + shift;
    }

    /** When the front first gets to the chainage. */
    public double reaches(double chainage) {
        return timeAt(chainage, arrivals);
    }

    /** When the front goes past the chainage. At the trip's end that is its arrival. */
    public double leaves(double chainage) {
        return timeAt(chainage, departures);
    }

    private double timeAt(double chainage, double[] atPoints) {
        int index = pointBefore(chainage);
        if (index < 0) {
            return start();
        }
        if (index == size() - 1) {
            return end();
        }
        if (chainages[index] == chainage) {
            return atPoints[index] + shift;
        }
        double fraction = (chainage - chainages[index]) / (chainages[index + 1] - chainages[index]);
        return departures[index] + (arrivals[index + 1] - departures[index]) * fraction + shift;
    }

    public boolean haltsAt(double chainage) {
        int index = pointBefore(chainage);
        return index >= 0 && chainages[index] == chainage && halts[index];
    }

    /** The chainage of the first halt at or after the given one. */
    public double nextHalt(double chainage) {
        int index = Math.min(size() - 1, pointBefore(Math.nextDown(chainage)) + 1);
        while (index < size() - 1 && !halts[index]) {
            index++;
        }
        return chainages[index];
    }

    public double chainageAt(double time) {
        int index = pointAt(time);
        if (index == size() - 1 || time <= departures[index] + shift) {
            return chainages[index];
        }
        return chainages[index]
                + (chainages[index + 1] - chainages[index])
                        * (time - shift - departures[index])
                        / (arrivals[index + 1] - departures[index]);
    }

    /** In metres a second; 0 at a halt, up to and including the moment of departure. */
    public double speedAt(double time) {
        int index = pointAt(time);
        if (index == size() - 1 || (time <= departures[index] + shift && halts[index])) {
            return 0;
        }
        double seconds = arrivals[index + 1] - departures[index];
        return (chainages[index + 1] - chainages[index]) / (seconds > 0 ? seconds : 1);
    }

    /** The first point that the train has not left by then, or else the last that it has. */
    private int pointAt(double time) {
        int left = -1;
        for (int high = size() - 1; left < high; ) {
            int middle = (left + high + 1) >>> 1;
            if (departures[middle] + shift < time) {
                left = middle;
            } else {
                high = middle - 1;
            }
        }
        boolean atNext = left + 1 < size() && arrivals[left + 1] + shift <= time;
        return Math.max(0, atNext ? left + 1 : left);
    }

    /** The last point at or before the chainage; -1 where there is none. */
    private int pointBefore(double chainage) {
        int low = hint;
        if (chainages[low] <= chainage && low + 1 < size()) {
            if (chainage < chainages[low + 1]) {
                return low;
            }
            if (low + 2 < size() && chainage < chainages[low + 2]) {
                hint = low + 1;
                return low + 1;
            }
        }
        low = -1;
        for (int high = size() - 1; low < high; ) {
            int middle = (low + high + 1) >>> 1;
            if (chainages[middle] <= chainage) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        hint = Math.max(0, low);
        return low;
    }

    /** The same run with a stand at the chainage until the given time, and all that follows later to match. */
    public Timeline standing(double chainage, double until) {
        double leave = Math.max(until, leaves(chainage));
        double delay = leave - leaves(chainage);
        List<Point> changed = new ArrayList<>(size() + 1);
        for (int i = 0; i < size() && chainages[i] < chainage; i++) {
            changed.add(point(i));
        }
        changed.add(new Point(chainage, reaches(chainage), leave, true));
        for (int i = pointBefore(chainage) + 1; i < size(); i++) {
            double arrive = Math.max(leave, arrivals[i] + shift + delay);
            changed.add(new Point(chainages[i], arrive, Math.max(arrive, departures[i] + shift + delay), halts[i]));
        }
        return new Timeline(changed);
    }

    /** The same run, but crawling from one chainage so as to reach the other no sooner than the given time. */
    public Timeline crawling(double from, double to, double until) {
        double delay = Math.max(0, until - reaches(to));
        List<Point> changed = points();
        changed.removeIf(point -> point.chainage >= from);
        changed.add(new Point(from, reaches(from), leaves(from), haltsAt(from)));
        changed.add(new Point(to, reaches(to) + delay, leaves(to) + delay, haltsAt(to)));
        shifted(delay).points().stream().filter(point -> point.chainage > to).forEach(changed::add);
        return new Timeline(changed);
    }

    /** The run between two chainages, which are counted anew from the first. */
    public Timeline part(double from, double to) {
        List<Point> part = new ArrayList<>(List.of(new Point(0, reaches(from), leaves(from), true)));
        points().stream()
                .filter(point -> point.chainage > from && point.chainage < to)
                .forEach(point -> part.add(new Point(point.chainage - from, point.arrive, point.depart, point.halts)));
        part.add(new Point(to - from, reaches(to), leaves(to), true));
        return new Timeline(part);
    }

    /** The same run by a train that is at its first station by the given time. */
    public Timeline readyBy(double time) {
        List<Point> points = points();
        points.set(0, new Point(0, Math.min(time, start()), leaves(0), true));
        return new Timeline(points);
    }

    /** This run and then the next, which starts where this one ends and is put off until it has. */
    public Timeline then(Timeline next) {
        List<Point> points = points();
        Point border = points.remove(size() - 1);
        Timeline onward = next.shifted(Math.max(0, border.arrive - next.leaves(0)));
        points.add(new Point(border.chainage, border.arrive, Math.max(border.arrive, onward.leaves(0)), true));
        for (int i = 1; i < onward.size(); i++) {
            Point point = onward.point(i);
            points.add(new Point(border.chainage + point.chainage, point.arrive, point.depart, point.halts));
        }
        return new Timeline(points);
    }
}
