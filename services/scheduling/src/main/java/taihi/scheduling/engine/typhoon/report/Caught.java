package taihi.scheduling.engine.typhoon.report;

import static taihi.scheduling.engine.day.Events.arrival;
import static taihi.scheduling.engine.day.Events.departure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import taihi.scheduling.engine.typhoon.day.Piece;
import taihi.scheduling.engine.typhoon.day.Roster;
import taihi.scheduling.engine.typhoon.day.Storm;
import taihi.scheduling.engine.typhoon.day.StormDay;
import taihi.scheduling.engine.typhoon.day.StormPlan;

/**
 * A plan under a storm that it was not made for.
 *
 * @param trains where each piece first meets a window
 * @param remains the plan with each vehicle stopped at the last halt before it would be caught
 */
public record Caught(List<Meeting> trains, StormPlan remains) {
    /** @param moving true on the way from the visit to the next, and false at a stand there */
    public record Meeting(Piece piece, int visit, boolean moving, int time) {}

    public static Caught by(Storm other, StormDay day, StormPlan plan) {
        List<Meeting> trains = new ArrayList<>();
        List<Roster> remains = new ArrayList<>();
        for (Roster roster : plan.rosters()) {
            List<Piece> kept = new ArrayList<>();
            boolean goesOn = true;
            for (Piece piece : roster.pieces()) {
                Optional<Meeting> meeting = meeting(other, day, plan, piece);
                meeting.ifPresent(trains::add);
                if (goesOn) {
                    upTo(day, piece, meeting.map(Meeting::visit).orElse(piece.last()))
                            .ifPresent(kept::add);
                }
                goesOn &= meeting.isEmpty();
            }
            remains.add(new Roster(kept));
        }
        trains.sort(Comparator.comparingInt(Meeting::time));
        return new Caught(trains, new StormPlan(day.day(), remains));
    }

    private static Optional<Meeting> meeting(Storm other, StormDay day, StormPlan plan, Piece piece) {
        for (int visit = piece.first(); visit <= piece.last(); visit++) {
            int arrives = plan.time(arrival(visit));
            int leaves = visit == piece.last() ? day.stays().until(visit, plan) : plan.time(departure(visit));
            if (other.noStanding(visit).overlaps(arrives, leaves)) {
                return Optional.of(new Meeting(piece, visit, false, arrives));
            }
            if (visit < piece.last() && other.caughtDepartures(visit).contains(leaves)) {
                return Optional.of(new Meeting(piece, visit, true, leaves));
            }
        }
        return Optional.empty();
    }

    private static Optional<Piece> upTo(StormDay day, Piece piece, int visit) {
        int last = visit;
        while (!day.halts(last)) {
            last--;
        }
        int[] departures =
                IntStream.range(piece.first(), last).map(piece::leaves).toArray();
        return departures.length == 0
                ? Optional.empty()
                : Optional.of(new Piece(day.storm(), piece.first(), departures));
    }
}
