package taihi.railway.rules;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import taihi.railway.geo.Span;
import taihi.railway.timetable.Timeline;

/**
 * The time that slow zones cost one train. It is slow only while some part of it is in a zone that is in force, so of
 * two departures the later never arrives sooner. A pace is in seconds a metre.
 */
final class SlowRunning {
    static final double SLOW_PACE = 1 / OperatingRules.SLOW_METRES_PER_SECOND;

    /** The train keeps its speed for an instant, so that its braking distance is not reckoned from the limit. */
    private static final double INSTANT_SECONDS = 0.01;

    final List<Zone> zones = new ArrayList<>();

    /** For use from one chainage to another. A storm's windows follow on by the hundred, and are joined there. */
    static SlowRunning between(double from, double to, List<Zone> zones) {
        SlowRunning joined = new SlowRunning();
        Map<Span, Integer> latest = new HashMap<>();
        for (Zone zone :
                zones.stream().sorted(Comparator.comparingDouble(Zone::start)).toList()) {
            Span track = new Span(Math.max(from, zone.from()), Math.min(to, zone.to()));
            Integer index = latest.get(track);
            if (index != null && joined.zones.get(index).end() >= zone.start()) {
                joined.zones.set(index, joined.zones.get(index).lastingUntil(zone.end()));
            } else {
                latest.put(track, joined.zones.size());
                joined.zones.add(zone);
            }
        }
        return joined;
    }

    Timeline apply(Timeline timeline, double since) {
        if (zones.isEmpty()) {
            return timeline;
        }
        List<Timeline.Point> points = new ArrayList<>(List.of(timeline.point(0)));
        double lost = 0;
        for (int i = 1; i < timeline.size(); i++) {
            Timeline.Point last = timeline.point(i - 1);
            Timeline.Point next = timeline.point(i);
            double pace = (next.arrive() - last.depart()) / (next.chainage() - last.chainage());
            if (next.arrive() + lost > since) {
                double leaves = points.get(points.size() - 1).depart();
                // One that only now sets out has no speed to keep.
                double from = last.halts() && leaves >= since ? since : since + INSTANT_SECONDS;
                lost += lost(last.chainage(), next.chainage(), leaves, pace, from, points);
            }
            double arrive =
                    Math.max(next.arrive() + lost, points.get(points.size() - 1).depart());
            points.add(
                    new Timeline.Point(next.chainage(), arrive, Math.max(arrive, next.depart() + lost), next.halts()));
        }
        return lost == 0 ? timeline : new Timeline(points);
    }

    /**
     * The seconds lost from one chainage to another.
     *
     * @param since no limit holds before this
     * @param changes gains a point wherever the speed changes
     */
    double lost(
            double from,
            double goal,
            double leaves,
            double pace,
            double since,
            @Nullable List<Timeline.Point> changes) {
        double chainage = from;
        double time = leaves;
        double lastChange = from;
        double lost = 0;
        boolean wasSlow = false;
        while (chainage < goal && pace < SLOW_PACE) {
            boolean slow = false;
            double until = Double.POSITIVE_INFINITY;
            double to = goal;
            for (Zone zone : zones) {
                double start = Math.max(zone.start(), since);
                if (zone.from() > chainage) {
                    to = Math.min(to, zone.from());
                } else if (zone.to() > chainage && zone.end() > time) {
                    to = Math.min(to, zone.to());
                    slow |= start <= time;
                    until = Math.min(until, start <= time ? zone.end() : start);
                }
            }
            if (changes != null && slow != wasSlow && chainage > lastChange) {
                changes.add(new Timeline.Point(chainage, time, time, false));
                lastChange = chainage;
            }
            wasSlow = slow;
            double used = slow ? SLOW_PACE : pace;
            double reached = time + (to - chainage) * used;
            if (reached > until) {
                to = Math.min(to, chainage + (until - time) / used);
            }
            lost += (to - chainage) * (used - pace);
            time = Math.min(reached, until);
            chainage = to;
        }
        return lost;
    }
}
