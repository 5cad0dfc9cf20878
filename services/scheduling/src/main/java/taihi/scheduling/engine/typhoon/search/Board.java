package taihi.scheduling.engine.typhoon.search;

import static taihi.scheduling.engine.day.Events.NONE;
import static taihi.scheduling.engine.day.Events.departure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import taihi.scheduling.engine.day.Run;
import taihi.scheduling.engine.day.ServiceDay;
import taihi.scheduling.engine.typhoon.day.Piece;
import taihi.scheduling.engine.typhoon.day.Roster;
import taihi.scheduling.engine.typhoon.day.StormDay;
import taihi.scheduling.engine.typhoon.day.StormPlan;

/** The timetable that a search works on. It takes a roster only if every rule still holds, and can go back. */
final class Board {
    /** A train at a platform. */
    private record Stay(int visit, int arrives, int leaves, int freed, int tracks) {}

    private record Change(Roster roster, boolean added) {}

    final StormDay day;
    final Traffic traffic;
    private final ServiceDay plan;
    private final Set<Roster> rosters = new LinkedHashSet<>();
    private final @Nullable Roster[] rosterAt;
    private final List<Change> journal = new ArrayList<>();
    private long upheaval;
    private int orders;
    private int leftCount;
    private int blocker = NONE;

    Board(StormDay day) {
        this.day = day;
        plan = day.day();
        traffic = new Traffic(day);
        rosterAt = new Roster[plan.visitCount()];
    }

    List<Roster> rosters() {
        return List.copyOf(rosters);
    }

    StormPlan plan() {
        return new StormPlan(plan, rosters);
    }

    /** How many pieces start off their planned times, and how many holds there are. */
    int orders() {
        return orders;
    }

    /** The roster that runs from the visit. */
    Optional<Roster> rosterAt(int visit) {
        return Optional.ofNullable(rosterAt[visit]);
    }

    /** How far this is from the plan, less a constant: each leg's shift, and for one that is cancelled, more. */
    long upheaval() {
        return upheaval;
    }

    /** What can only be told once a move is whole: no train that has left is cancelled, and each has room to wait. */
    boolean isSound() {
        return leftCount == day.leftCount() && traffic.layovers.areSound();
    }

    /** Takes up a timetable that is known to keep the rules, which its rosters one by one might not. */
    void restore(List<Roster> others) {
        rosters().forEach(this::leave);
        for (Roster roster : others) {
            put(roster.pieces(), true);
            enter(roster);
        }
        commit();
    }

    /** After a refusal, the visit from which another train ran in the way; {@code NONE} where that was not why. */
    int blocker() {
        return blocker;
    }

    boolean add(Roster roster) {
        blocker = NONE;
        if (!isWorkable(roster) || !place(roster.pieces(), true)) {
            return false;
        }
        enter(roster);
        journal.add(new Change(roster, true));
        return true;
    }

    void remove(Roster roster) {
        leave(roster);
        journal.add(new Change(roster, false));
    }

    /** Keeps the room of pieces that have fitted, and whose roster is yet to be made whole. */
    void reserve(List<Piece> pieces) {
        put(pieces, false);
    }

    void release(List<Piece> pieces) {
        lift(pieces, false);
    }

    /** The runs that may differ from what they were at the last commit. */
    Set<Run> touched() {
        Set<Piece> once = new LinkedHashSet<>();
        journal.stream().flatMap(change -> change.roster.pieces().stream()).forEach(piece -> {
            if (!once.remove(piece)) {
                once.add(piece);
            }
        });
        Set<Run> runs = new TreeSet<>(Comparator.comparingInt(Run::index));
        once.forEach(piece -> runs.add(plan.run(piece.first())));
        return runs;
    }

    void commit() {
        journal.clear();
        traffic.layovers.settle();
    }

    void rollBack() {
        for (int i = journal.size() - 1; i >= 0; i--) {
            Change change = journal.get(i);
            if (change.added) {
                leave(change.roster);
            } else {
                put(change.roster.pieces(), true);
                enter(change.roster);
            }
        }
        commit();
    }

    private void enter(Roster roster) {
        rosters.add(roster);
        count(roster, 1);
        roster.pieces().forEach(piece -> Arrays.fill(rosterAt, piece.first(), piece.last(), roster));
    }

    private void leave(Roster roster) {
        lift(roster.pieces(), true);
        rosters.remove(roster);
        count(roster, -1);
        roster.pieces().forEach(piece -> Arrays.fill(rosterAt, piece.first(), piece.last(), null));
    }

    private void count(Roster roster, int sign) {
        upheaval += day.isTerminus(roster.last().last())
                ? 0
                : (long) sign * day.standingSeconds(roster.last().last());
        for (Piece piece : roster.pieces()) {
            int before = 0;
            for (int visit = piece.first(); visit < piece.last(); visit++) {
                int shift = piece.leaves(visit) - plan.planned(departure(visit));
                orders += shift == before ? 0 : sign;
                before = shift;
                upheaval += (long) sign * (Math.abs(shift) - day.rules().cancellationSeconds());
                leftCount += day.hasLeft(visit) ? sign : 0;
            }
        }
    }

    /** The rules that need no other train. */
    private boolean isWorkable(Roster roster) {
        Piece before = null;
        for (Piece piece : roster.pieces()) {
            boolean hasVehicle = before == null
                    ? day.isOrigin(piece.first())
                    : day.canTurn(before.last(), piece.first())
                            && piece.starts() >= before.ends() + day.turnaround(piece.first());
            if (!hasVehicle) {
                return false;
            }
            for (int visit = piece.first() + 1; visit < piece.last(); visit++) {
                int hold = piece.leaves(visit) - piece.arrives(visit) - day.dwell(visit);
                if (hold < 0 || (hold > 0 && !day.canHold(visit))) {
                    return false;
                }
            }
            before = piece;
        }
        return day.isTerminus(roster.last().last())
                || day.canStand(roster.last().last());
    }

    private Stay stay(List<Piece> pieces, int index, int visit, boolean whole) {
        Piece piece = pieces.get(index);
        if (visit < piece.last()) {
            int arrives = visit == piece.first() ? piece.starts() - day.dwell(visit) : piece.arrives(visit);
            return stay(visit, arrives, piece.leaves(visit), 1);
        }
        int leaves = piece.ends() + day.dwell(visit);
        boolean turns = index + 1 < pieces.size();
        if (!turns && (!whole || day.isTerminus(visit))) {
            return stay(visit, piece.ends(), leaves, 1);
        }
        int until = turns ? pieces.get(index + 1).starts() : day.release(visit);
        int tracks = day.room().takenByStanding(visit);
        int start = turns ? pieces.get(index + 1).first() : NONE;
        // Where both directions share their tracks, the next piece takes this one's over.
        return turns && day.room().group(start) == day.room().group(visit)
                ? new Stay(visit, piece.ends(), Math.max(leaves, until), until - day.dwell(start), tracks)
                : stay(visit, piece.ends(), Math.max(leaves, until), tracks);
    }

    private Stay stay(int visit, int arrives, int leaves, int tracks) {
        return new Stay(visit, arrives, leaves, day.room().freed(visit, arrives, leaves), tracks);
    }

    /** Piece by piece, since a roster can be in its own way. */
    private boolean place(List<Piece> pieces, boolean whole) {
        for (int index = 0; index < pieces.size(); index++) {
            Piece piece = pieces.get(index);
            boolean fits = !traffic.runsInto(piece.first()) && !traffic.runsOn(piece.last());
            int visit = piece.first();
            for (; visit <= piece.last() && fits; visit++) {
                Stay stay = stay(pieces, index, visit, whole);
                fits = (visit == piece.last() || fitsLeg(piece, visit))
                        && traffic.fitsAt(visit, stay.arrives, stay.leaves, stay.freed, stay.tracks);
                if (!fits) {
                    break;
                }
                put(pieces, index, visit, whole);
            }
            if (!fits) {
                liftBefore(pieces, index, visit, whole);
                return false;
            }
        }
        return true;
    }

    private boolean fitsLeg(Piece piece, int visit) {
        boolean fits = traffic.fits(visit, piece.leaves(visit), piece.arrives(visit + 1));
        if (!fits && day.departures(visit).contains(piece.leaves(visit))) {
            blocker = traffic.blocker(visit, piece.leaves(visit), piece.arrives(visit + 1));
        }
        return fits;
    }

    private void put(List<Piece> pieces, boolean whole) {
        for (int index = 0; index < pieces.size(); index++) {
            for (int visit = pieces.get(index).first();
                    visit <= pieces.get(index).last();
                    visit++) {
                put(pieces, index, visit, whole);
            }
        }
    }

    private void put(List<Piece> pieces, int index, int visit, boolean whole) {
        Piece piece = pieces.get(index);
        Stay stay = stay(pieces, index, visit, whole);
        traffic.occupy(visit, stay.arrives, stay.freed, stay.tracks);
        if (visit < piece.last()) {
            traffic.run(visit, piece.leaves(visit), piece.arrives(visit + 1));
        }
    }

    private void lift(List<Piece> pieces, boolean whole) {
        liftBefore(pieces, pieces.size() - 1, Integer.MAX_VALUE, whole);
    }

    /** Takes off all that comes before a visit of one of the pieces. */
    private void liftBefore(List<Piece> pieces, int lastIndex, int endVisit, boolean whole) {
        for (int index = 0; index <= lastIndex; index++) {
            Piece piece = pieces.get(index);
            for (int visit = piece.first(); visit <= piece.last() && (index < lastIndex || visit < endVisit); visit++) {
                Stay stay = stay(pieces, index, visit, whole);
                traffic.occupy(visit, stay.arrives, stay.freed, -stay.tracks);
                if (visit < piece.last()) {
                    traffic.cancel(visit);
                }
            }
        }
    }
}
