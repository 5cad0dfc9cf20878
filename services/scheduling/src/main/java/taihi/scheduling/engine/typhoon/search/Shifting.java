package taihi.scheduling.engine.typhoon.search;

import static taihi.scheduling.engine.day.Events.LATEST;
import static taihi.scheduling.engine.day.Events.NONE;
import static taihi.scheduling.engine.day.Events.arrival;
import static taihi.scheduling.engine.day.Events.departure;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import taihi.scheduling.engine.day.ServiceDay;
import taihi.scheduling.engine.typhoon.cost.Footpaths;
import taihi.scheduling.engine.typhoon.day.Periods;
import taihi.scheduling.engine.typhoon.day.Piece;
import taihi.scheduling.engine.typhoon.day.Roster;
import taihi.scheduling.engine.typhoon.day.StormDay;
import taihi.scheduling.engine.typhoon.day.TimeList;

/** Moves that shift a train or a part of it, and push aside the trains that are then in its way. */
final class Shifting {
    private static final int[] STEP_SECONDS = {30, 30, 30, 60, 60, 60, 120, 120, 180, 300, 600};
    private static final int MOST_PUSHED = 5;

    /** How much of a piece moves: a train only ever gets later on its way, so an earlier part goes earlier with it. */
    private enum Extent {
        WHOLE,
        FROM_HERE,
        UP_TO_HERE
    }

    private final Board board;
    private final StormDay day;
    private final ServiceDay plan;
    private final Footpaths footpaths;
    private final Random random;

    /** By station, the visits that halt there, by planned departure. */
    private final TimeList[] halts;

    Shifting(Board board, Footpaths footpaths, Random random) {
        this.board = board;
        this.footpaths = footpaths;
        this.random = random;
        day = board.day;
        plan = day.day();
        halts = TimeList.lists(footpaths.stationCount());
        IntStream.range(0, plan.visitCount())
                .filter(day::halts)
                .forEach(visit -> halts[plan.station(visit).index()].add(plan.planned(departure(visit)), visit));
    }

    /** Moves the train that runs from the visit. Returns false where it has left the board unsound. */
    boolean at(int visit) {
        Roster roster = board.rosterAt(visit).orElseThrow();
        Piece piece = roster.pieces().get(roster.indexAt(visit));
        int seconds = switch (random.nextInt(8)) {
            case 0 -> plan.planned(departure(visit)) - piece.leaves(visit);
            case 1 -> slack(piece, visit, random.nextInt(3) > 0);
            case 2, 3 -> toConnect(piece, visit);
            default -> STEP_SECONDS[random.nextInt(STEP_SECONDS.length)] * (random.nextBoolean() ? 1 : -1);
        };
        Extent extent =
                random.nextInt(3) > 0 ? Extent.WHOLE : random.nextBoolean() ? Extent.FROM_HERE : Extent.UP_TO_HERE;
        return seconds != 0 && push(visit, seconds, extent);
    }

    /** How far the piece can move, from the visit on, before it meets a window or the limit on shifts. */
    private int slack(Piece piece, int from, boolean later) {
        int slack = LATEST;
        for (int visit = from; visit < piece.last(); visit++) {
            int leaves = piece.leaves(visit);
            Periods allowed = day.departures(visit);
            int room = later ? allowed.firstOutside(leaves) - 1 - leaves : leaves - allowed.nextStart(leaves);
            slack = Math.min(slack, room);
        }
        return later ? slack : -slack;
    }

    /** How far to move so as just to connect with some other train, at either end of the leg. */
    private int toConnect(Piece piece, int visit) {
        boolean feeds = random.nextBoolean();
        int station = plan.station(feeds ? visit + 1 : visit).index();
        List<Footpaths.Footpath> changes = feeds ? footpaths.changesFrom(station) : footpaths.changesInto(station);
        if (changes.isEmpty()) {
            return 0;
        }
        Footpaths.Footpath change = changes.get(random.nextInt(changes.size()));
        TimeList others = halts[change.station()];
        int reach = day.rules().maxShiftSeconds();
        int first = others.firstFrom(piece.leaves(visit) - reach);
        int count = others.firstFrom(piece.leaves(visit) + reach + 1) - first;
        int best = 0;
        for (int tries = 0; tries < 3 && count > 0; tries++) {
            int other = others.item(first + random.nextInt(count));
            int time = board.traffic.time(feeds ? departure(other) : arrival(other));
            int seconds = feeds
                    ? time - change.seconds() - piece.arrives(visit + 1)
                    : time + change.seconds() - piece.leaves(visit);
            if (time != NONE && (best == 0 || Math.abs(seconds) < Math.abs(best))) {
                best = seconds;
            }
        }
        return best;
    }

    private boolean push(int visit, int seconds, Extent extent) {
        Roster roster = board.rosterAt(visit).orElseThrow();
        board.remove(roster);
        Deque<Roster> waiting = new ArrayDeque<>(List.of(moved(roster, visit, seconds, extent)));
        for (int pushed = 0; !waiting.isEmpty(); ) {
            if (board.add(waiting.element())) {
                waiting.remove();
                continue;
            }
            int blocker = board.blocker();
            Optional<Roster> other = blocker == NONE ? Optional.empty() : board.rosterAt(blocker);
            if (other.isEmpty() || ++pushed > MOST_PUSHED) {
                return false;
            }
            board.remove(other.get());
            int by = random.nextBoolean() ? seconds : Integer.signum(seconds) * Math.min(Math.abs(seconds), 60);
            Extent part = random.nextBoolean() ? Extent.WHOLE : seconds > 0 ? Extent.FROM_HERE : Extent.UP_TO_HERE;
            waiting.add(moved(other.get(), blocker, by, part));
        }
        return true;
    }

    /** The vehicle's other pieces move as far as its turns need. */
    private Roster moved(Roster roster, int visit, int seconds, Extent extent) {
        List<Piece> pieces = new ArrayList<>(roster.pieces());
        int index = roster.indexAt(visit);
        pieces.set(index, moved(pieces.get(index), visit, seconds, extent));
        for (int i = index + 1; i < pieces.size() && shortfall(pieces, i) > 0; i++) {
            pieces.set(i, moved(pieces.get(i), NONE, shortfall(pieces, i), Extent.WHOLE));
        }
        for (int i = index; i > 0 && shortfall(pieces, i) > 0; i--) {
            pieces.set(i - 1, moved(pieces.get(i - 1), NONE, -shortfall(pieces, i), Extent.WHOLE));
        }
        return new Roster(pieces);
    }

    private int shortfall(List<Piece> pieces, int index) {
        Piece piece = pieces.get(index);
        return pieces.get(index - 1).ends() + day.turnaround(piece.first()) - piece.starts();
    }

    private Piece moved(Piece piece, int at, int seconds, Extent extent) {
        int[] departures = new int[piece.last() - piece.first()];
        int hinge = at;
        while (extent != Extent.WHOLE && !day.canHold(hinge)) {
            hinge--;
        }
        for (int visit = piece.first(); visit < piece.last(); visit++) {
            boolean moves = extent == Extent.WHOLE || (extent == Extent.FROM_HERE ? visit >= hinge : visit <= at);
            departures[visit - piece.first()] = piece.leaves(visit) + (moves ? seconds : 0);
        }
        // Holds give way first, and then the rest of the piece follows.
        for (int i = departures.length - 1; i > 0 && seconds < 0; i--) {
            int visit = piece.first() + i;
            int takes = piece.arrives(visit) - piece.leaves(visit - 1) + day.dwell(visit);
            departures[i - 1] = Math.min(departures[i - 1], departures[i] - takes);
        }
        for (int i = 1; i < departures.length; i++) {
            int visit = piece.first() + i;
            int ready = departures[i - 1] + day.storm().running(visit - 1, departures[i - 1]) + day.dwell(visit);
            departures[i] = day.canHold(visit) ? Math.max(departures[i], ready) : ready;
        }
        return new Piece(day.storm(), piece.first(), departures);
    }
}
