package taihi.scheduling.engine.typhoon.exact;

import static taihi.scheduling.engine.day.Events.LATEST;
import static taihi.scheduling.engine.day.Events.NONE;
import static taihi.scheduling.engine.day.Events.arrival;
import static taihi.scheduling.engine.day.Events.departure;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CumulativeConstraint;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.Literal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import taihi.railway.rules.Resource;
import taihi.scheduling.engine.day.ServiceDay;
import taihi.scheduling.engine.day.internal.DayTracks;
import taihi.scheduling.engine.typhoon.day.Periods;
import taihi.scheduling.engine.typhoon.day.Room;
import taihi.scheduling.engine.typhoon.day.StormDay;

/** What keeps trains apart, as constraints: headways, single track, blocks and platforms. */
final class TrackModel {
    private static final long END_OF_TIME = 2L * LATEST;

    private final TrainModel trains;
    private final CpModel model;
    private final StormDay day;
    private final ServiceDay plan;
    private final Room room;
    private final DayTracks tracks;
    private final Map<Integer, CumulativeConstraint> blocks = new HashMap<>();
    private final Map<Resource, CumulativeConstraint> stations = new HashMap<>();

    TrackModel(TrainModel trains) {
        this.trains = trains;
        model = trains.model;
        day = trains.day;
        plan = day.day();
        room = day.room();
        tracks = plan.tracks();
    }

    void constrain() {
        for (int one : trains.legs) {
            Arrays.stream(trains.legs)
                    .filter(other -> other > one && canMeet(one, other))
                    .forEach(other -> keepApart(one, other));
            takeBlock(one);
        }
        int[] visits = Arrays.stream(trains.legs)
                .flatMap(visit -> IntStream.of(visit, visit + 1))
                .distinct()
                .toArray();
        int[] mostTaken = new int[tracks.capacity().platformsCount()];
        Arrays.stream(visits).forEach(visit -> mostTaken[room.group(visit)] += room.takenByStanding(visit));
        for (int visit : visits) {
            boolean mayFill = mostTaken[room.group(visit)] > room.platforms(room.group(visit));
            boolean matters = mayFill || !day.storm().noStanding(visit).isEmpty();
            boolean waits = tracks.bookedStart(visit) != NONE;
            if (tracks.waitsInSiding(visit) || (waits && matters)) {
                waitForNextTrip(visit);
            }
            if (matters && (!waits || tracks.waitsInSiding(visit))) {
                takePlatform(visit);
            }
        }
    }

    private boolean canMeet(int one, int other) {
        return (tracks.track(one) == tracks.track(other)
                        || tracks.track(one) == DayTracks.otherWay(tracks.track(other)))
                && !isWellBefore(one, other)
                && !isWellBefore(other, one);
    }

    private boolean isWellBefore(int one, int other) {
        return day.departures(one).last()
                        + day.storm().slowRunning(one)
                        + day.rules().headwaySeconds()
                <= day.departures(other).first();
    }

    private void keepApart(int one, int other) {
        BoolVar ahead = model.newBoolVar("");
        if (tracks.track(one) == tracks.track(other)) {
            BoolVar aheadAtEnd = room.mayOvertake(one, other) ? model.newBoolVar("") : ahead;
            follow(one, other, ahead, aheadAtEnd);
            follow(other, one, ahead.not(), aheadAtEnd.not());
        } else if (room.isSingleTrack(tracks.track(one)) && !room.mayMeet(one, other)) {
            trains.atLeast(
                    trains.arrives(one + 1), trains.leaves(other), 0, ahead, trains.runs(one), trains.runs(other));
            trains.atLeast(
                    trains.arrives(other + 1),
                    trains.leaves(one),
                    0,
                    ahead.not(),
                    trains.runs(one),
                    trains.runs(other));
        }
    }

    private void follow(int leader, int follower, Literal atStart, Literal atEnd) {
        int entering = room.headway(departure(leader), departure(follower));
        int leaving = room.headway(arrival(leader + 1), arrival(follower + 1));
        Literal one = trains.runs(leader);
        Literal other = trains.runs(follower);
        trains.atLeast(trains.leaves(leader), trains.leaves(follower), entering, atStart, one, other);
        trains.atLeast(trains.arrives(leader + 1), trains.arrives(follower + 1), leaving, atEnd, one, other);
    }

    private void takeBlock(int visit) {
        int track = tracks.track(visit);
        if (room.blocks(track) != Room.UNLIMITED) {
            blocks.computeIfAbsent(track, unused -> model.addCumulative(room.blocks(track)))
                    .addDemand(
                            model.newOptionalIntervalVar(
                                    trains.leaves(visit), time(), trains.arrives(visit + 1), trains.runs(visit), ""),
                            1);
        }
    }

    private IntVar time() {
        return model.newIntVar(0, END_OF_TIME, "");
    }

    /** The stay is only held to be long enough: a longer one never helps. */
    private void takePlatform(int visit) {
        Literal into = trains.runsInto(visit);
        Literal on = trains.runs(visit);
        BoolVar made = model.newBoolVar("");
        BoolVar waits = model.newBoolVar("");
        model.addImplication(into, made);
        model.addImplication(on, made);
        int planned = plan.planned(arrival(visit));
        int shift = day.rules().maxShiftSeconds();
        IntVar comes = model.newIntVar(Math.max(0, planned - shift), (long) planned + shift, "");
        IntVar goes = time();
        trains.atLeast(comes, trains.arrives(visit), 0, into);
        trains.atLeast(trains.arrives(visit), goes, day.dwell(visit), into);
        trains.atLeast(comes, trains.leaves(visit), day.dwell(visit), on);
        trains.atLeast(trains.leaves(visit), goes, 0, on);
        model.addGreaterOrEqual(goes, day.canStand(visit) ? day.release(visit) : 0)
                .onlyEnforceIf(trains.stands(visit));
        model.addImplication(trains.stands(visit), waits);
        IntVar freed = time();
        List<Literal> handsOver = new ArrayList<>();
        trains.turns.stream().filter(turn -> turn.end() == visit).forEach(turn -> {
            trains.atLeast(trains.leaves(turn.start()), goes, 0, turn.made());
            model.addImplication(turn.made(), waits);
            if (room.group(turn.start()) == room.group(visit)) {
                handsOver.add(turn.made().not());
                trains.atLeast(trains.leaves(turn.start()), freed, -day.dwell(turn.start()), turn.made());
            }
        });
        Literal[] keeps = handsOver.toArray(Literal[]::new);
        trains.atLeast(goes, freed, room.clearing(visit), keeps);
        handsOver.add(into);
        trains.atLeast(trains.arrives(visit), freed, 1, handsOver.toArray(Literal[]::new));
        if (!day.isOrigin(visit)) {
            trains.atLeast(trains.leaves(visit), freed, 1L - day.dwell(visit), on, into.not());
        }
        room(Resource.platforms(room.group(visit)))
                .addDemand(
                        model.newOptionalIntervalVar(comes, time(), freed, made, ""),
                        LinearExpr.affine(waits, room.takenByStanding(visit) - 1L, 1));
        keepDry(visit, comes, goes, made);
    }

    /** The train stays until its next trip leaves, or where that is cancelled, until it can leave empty. */
    private void waitForNextTrip(int end) {
        int start = tracks.bookedStart(end);
        Literal into = trains.runsInto(end);
        Literal on = trains.runs(start);
        IntVar goes = time();
        trains.atLeast(trains.leaves(start), goes, 0, on);
        trains.atLeast(trains.arrives(end), goes, day.layover(end), on.not());
        model.addGreaterOrEqual(goes, day.stays().emptyStart(start)).onlyEnforceIf(on.not());
        boolean inSiding = tracks.waitsInSiding(end);
        IntVar freed = time();
        if (!inSiding && room.group(start) == room.group(end)) {
            trains.atLeast(goes, freed, -day.dwell(start), on);
            trains.atLeast(goes, freed, room.clearing(end), on.not());
        } else {
            trains.atLeast(goes, freed, inSiding ? 0 : room.clearing(end));
        }
        room(inSiding ? Resource.sidings(room.group(end)) : Resource.platforms(room.group(end)))
                .addDemand(model.newOptionalIntervalVar(trains.arrives(end), time(), freed, into, ""), 1);
        keepDry(end, trains.arrives(end), goes, into);
    }

    private CumulativeConstraint room(Resource resource) {
        return stations.computeIfAbsent(
                resource, unused -> model.addCumulative(tracks.capacity().room(resource)));
    }

    private void keepDry(int visit, IntVar comes, IntVar goes, Literal made) {
        Periods unsafe = day.storm().noStanding(visit);
        for (int i = 0; i < unsafe.count(); i++) {
            BoolVar before = model.newBoolVar("");
            model.addLessOrEqual(goes, unsafe.start(i)).onlyEnforceIf(new Literal[] {made, before});
            model.addGreaterOrEqual(comes, unsafe.end(i)).onlyEnforceIf(new Literal[] {made, before.not()});
        }
    }
}
