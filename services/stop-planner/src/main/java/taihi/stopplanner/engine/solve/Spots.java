package taihi.stopplanner.engine.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import taihi.railway.network.Course;
import taihi.railway.network.Crossing;
import taihi.railway.network.Leg;
import taihi.railway.network.Network;
import taihi.railway.network.Section;
import taihi.railway.network.SectionTraits;
import taihi.stopplanner.engine.plan.Action;
import taihi.stopplanner.engine.plan.Situation;

/** Lists the places along one course. */
final class Spots {
    /** Takes a platform group or a leg, and the chainage where it begins. */
    interface TrackVisitor {
        void visit(int track, int chainage);
    }

    private static final int BERTH_GAP_METRES = 10;

    private final Network network;
    private final Course course;
    private final int trainMetres;

    Spots(Situation situation, Course course) {
        network = situation.network();
        trainMetres = situation.stock().lengthMetres();
        this.course = course;
    }

    private int track(Leg leg) {
        return network.platformGroupCount() + leg.index();
    }

    /** Each platform group and leg that a front at the chainage has yet to leave. */
    void forEachTrackAhead(double front, TrackVisitor visitor) {
        for (int i = course.stationBefore(front); i < course.stationCount(); i++) {
            if (course.chainage(i) >= front) {
                visitor.visit(course.platformGroup(i), course.chainage(i));
            }
            if (i < course.legs().size()) {
                visitor.visit(track(course.legs().get(i)), course.chainage(i));
            }
        }
    }

    /** The other direction of each single-track section that a front at the chainage has yet to leave. */
    List<Integer> opposingTracksAhead(double front) {
        return course.legs().subList(course.stationBefore(front), course.legs().size()).stream()
                .filter(leg -> network.traits(leg.section()).tracks() == 1)
                .map(leg -> track(leg.reversed()))
                .toList();
    }

    /** The stations and crossings in the range, in order. The last station is the trip's end, not a stop. */
    List<Spot> stationsAndCrossings(double from, double to) {
        List<Spot> spots = new ArrayList<>();
        for (int i = course.stationBefore(from); i < course.legs().size() && course.chainage(i) <= to; i++) {
            spots.add(station(i));
            Leg leg = course.legs().get(i);
            for (Crossing crossing : network.crossings(leg.section())) {
                spots.add(onLeg(i, leg.orient(crossing.metres()), crossing));
            }
        }
        return usable(spots, from, to);
    }

    /**
     * The stations, crossings and berths in the range, in order. Berths are a little longer than a train, are counted
     * back from the next station, and leave the stations at both ends of their section free.
     */
    double[] chainages(double from, double to) {
        DoubleStream.Builder found = DoubleStream.builder();
        stationsAndCrossings(from, to).forEach(spot -> found.add(spot.chainage()));
        int berth = trainMetres + BERTH_GAP_METRES;
        for (int i = course.stationBefore(from); i < course.legs().size() && course.chainage(i) <= to; i++) {
            Section section = course.legs().get(i).section();
            boolean plain = !network.traits(section).noStop()
                    && network.crossings(section).isEmpty();
            int length = course.chainage(i + 1) - course.chainage(i);
            for (int offset = length % berth + berth; offset <= length - berth; offset += berth) {
                int chainage = course.chainage(i) + offset;
                if (chainage >= from && chainage <= to && (plain || !isForbidden(onLeg(i, offset, null)))) {
                    found.add(chainage);
                }
            }
        }
        double[] chainages = found.build().toArray();
        Arrays.sort(chainages);
        return chainages;
    }

    boolean isOpenLine(double chainage) {
        int index = course.stationBefore(chainage);
        return chainage != course.chainage(index)
                && (network.crossings(course.legs().get(index).section()).isEmpty()
                        || at(chainage).crossing() == null);
    }

    /** Each chainage at which this course comes to another's spot. A loop may do so twice. */
    double[] chainagesOf(Spot spot, double front) {
        DoubleStream.Builder found = DoubleStream.builder();
        forEachTrackAhead(front, (track, chainage) -> {
            if (track == spot.track()) {
                found.add(chainage + spot.offset());
            }
        });
        return found.build().toArray();
    }

    /** The station or crossing at the chainage, or else the open line there. */
    Spot at(double chainage) {
        int index = course.stationBefore(chainage);
        if (chainage == course.chainage(index)) {
            return station(index);
        }
        Leg leg = course.legs().get(index);
        double offset = chainage - course.chainage(index);
        for (Crossing crossing : network.crossings(leg.section())) {
            if (leg.orient(crossing.metres()) == offset) {
                return onLeg(index, offset, crossing);
            }
        }
        return onLeg(index, offset, null);
    }

    /** Whether the train would stand at a no-stop station, in a no-stop section, or across a no-stop crossing. */
    boolean isForbidden(Spot spot) {
        int index = course.stationBefore(spot.chainage());
        if (spot.isStation()) {
            return network.isNoStop(course.station(index));
        }
        Leg leg = course.legs().get(index);
        for (Crossing crossing : network.crossings(leg.section())) {
            double behindFront = spot.offset() - leg.orient(crossing.metres());
            if (crossing.noStop() && behindFront >= 0 && behindFront < trainMetres) {
                return true;
            }
        }
        return network.traits(leg.section()).noStop();
    }

    private List<Spot> usable(List<Spot> spots, double from, double to) {
        spots.removeIf(spot -> spot.chainage() < from || spot.chainage() > to || isForbidden(spot));
        spots.sort(Comparator.comparingDouble(Spot::chainage));
        return spots;
    }

    private Spot station(int index) {
        int group = course.platformGroup(index);
        return new Spot(
                Action.STOP_AT_STATION,
                course.chainage(index),
                group,
                0,
                network.tracks(group),
                null,
                network.preference(course.station(index)),
                Spot.NO_LIMIT,
                Spot.NONE);
    }

    private Spot onLeg(int index, double offset, @Nullable Crossing crossing) {
        Leg leg = course.legs().get(index);
        SectionTraits traits = network.traits(leg.section());
        return new Spot(
                crossing == null ? Action.STOP_ON_LINE : Action.STOP_AT_CROSSING,
                course.chainage(index) + offset,
                track(leg),
                offset,
                1,
                crossing,
                0,
                traits.blocks().orElse(Spot.NO_LIMIT),
                traits.tracks() == 1 ? track(leg.reversed()) : Spot.NONE);
    }
}
