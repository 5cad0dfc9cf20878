package taihi.stopplanner.engine.solve;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import taihi.railway.rules.Way;
import taihi.railway.rules.Zone;
import taihi.railway.timetable.Timeline;
import taihi.railway.timetable.Train;
import taihi.stopplanner.engine.plan.Meeting;
import taihi.stopplanner.engine.plan.Situation;

/** The windows on the rest of one train's course, and what running or stopping would meet. */
final class HazardsAhead {
    /** A zone that the timetabled run is in from {@code first} to {@code last}. */
    private record Contact(Zone zone, double first, double last) {}

    private final Situation situation;
    private final Train train;
    private final Timeline timeline;
    private final double front;
    private final double staySeconds;
    private final Way way;
    private final List<Zone> zones;
    private final List<Contact> contacts = new ArrayList<>();
    private final Optional<Meeting> firstMeeting;

    HazardsAhead(Situation situation, Train train) {
        this(situation, train, situation.wayAhead(train));
    }

    HazardsAhead(Situation situation, Train train, Way way) {
        this.way = way;
        zones = way.zones();
        this.situation = situation;
        this.train = train;
        timeline = train.timeline();
        front = timeline.chainageAt(situation.now());
        staySeconds = situation.of(train).staySeconds();

        for (Zone zone : zones) {
            double first = way.meets(zone);
            if (!Double.isNaN(first)) {
                contacts.add(new Contact(zone, first, Math.min(zone.leave(), zone.end())));
            }
        }
        contacts.sort(Comparator.comparingDouble(Contact::first));
        firstMeeting = meetingBefore(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY)
                .or(this::meetingDuringStay);
    }

    List<Zone> zones() {
        return zones;
    }

    /** The first window that the train meets if it runs on, its known stay at its last station included. */
    Optional<Meeting> firstMeeting() {
        return firstMeeting;
    }

    /** Whether a train at the chainage, just past the zone, is in another that forbids standing for at least as long. */
    boolean goesOn(Zone zone, double chainage) {
        for (Zone other : zones) {
            if (other.forbidsStandingAt(chainage, true) && other.start() <= zone.start() && other.end() >= zone.end()) {
                return true;
            }
        }
        return false;
    }

    Optional<Meeting> meetingDuringStay() {
        return staySeconds == 0
                ? Optional.empty()
                : meetingAtEnd().filter(meeting -> meeting.time() < timeline.end() + staySeconds);
    }

    /** The first window to reach the last station once the train is there. */
    Optional<Meeting> meetingAtEnd() {
        return meetingWhileStanding(train.course().lengthMetres(), timeline.end(), true);
    }

    /** The first window that it meets on its way to a stop, which it reaches at the given time. */
    Optional<Meeting> meetingBefore(double chainage, double arrive) {
        for (int i = 0; i < contacts.size() && contacts.get(i).first <= arrive; i++) {
            Contact contact = contacts.get(i);
            if (isBefore(contact, chainage, arrive)) {
                return Optional.of(
                        new Meeting(contact.zone.window(), contact.first, timeline.chainageAt(contact.first)));
            }
        }
        return Optional.empty();
    }

    /** For how long it is in some window on its way to a stop. */
    double secondsExposedBefore(double chainage, double arrive) {
        double seconds = 0;
        double counted = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < contacts.size() && contacts.get(i).first <= arrive; i++) {
            Contact contact = contacts.get(i);
            double last = Math.min(contact.last, arrive);
            if (last > counted && isBefore(contact, chainage, arrive)) {
                seconds += Math.max(0, last - Math.max(counted, contact.first));
                counted = last;
            }
        }
        return seconds;
    }

    private boolean isBefore(Contact contact, double chainage, double arrive) {
        return chainage > front && contact.zone.from() < chainage && contact.zone.start() < arrive;
    }

    /** The soonest that a stop for any window which the train would meet can end. */
    double firstEnd(double earliestStop) {
        double end = meetingDuringStay()
                .map(meeting -> meeting.window().endSeconds())
                .orElse(Double.POSITIVE_INFINITY);
        for (Contact contact : contacts) {
            Zone zone = contact.zone;
            // To halt at the station for an instant gets its tail out: in time, or else sooner.
            boolean tailOnly = zone.platform() < zone.to()
                    && (timeline.reaches(zone.platform()) <= zone.start() || zone.from() < earliestStop);
            end = Math.min(end, tailOnly ? situation.now() : zone.end());
        }
        return end;
    }

    /**
     * The edge of the first window in force that the train would drive into from clear track, and can stop short of.
     * No order sends a train past it, whatever that would save others.
     */
    double barrier(double earliestStop) {
        double clearFrom = Double.NEGATIVE_INFINITY;
        for (Contact contact : contacts) {
            Zone zone = contact.zone;
            if (contact.first > clearFrom && zone.from() >= earliestStop && zone.start() <= zone.enter()) {
                return zone.from();
            }
            clearFrom = Math.max(clearFrom, contact.last);
        }
        return Double.POSITIVE_INFINITY;
    }

    /** The first window to reach a train that stands at the chainage from the given time on. */
    Optional<Meeting> meetingWhileStanding(double chainage, double arrive, boolean atStation) {
        return way.firstToReach(chainage, arrive, atStation)
                .map(zone -> new Meeting(zone.window(), Math.max(zone.start(), arrive), chainage));
    }

    /** The first time, from {@code notBefore} on, at which a train standing at the chainage may leave. */
    double resume(double chainage, double notBefore) {
        return way.nextPass(chainage, notBefore, staySeconds);
    }
}
