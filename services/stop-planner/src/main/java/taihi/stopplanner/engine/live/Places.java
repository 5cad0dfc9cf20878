package taihi.stopplanner.engine.live;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import taihi.railway.network.Course;
import taihi.railway.network.Crossing;
import taihi.railway.network.Leg;
import taihi.railway.network.Network;
import taihi.railway.network.Station;
import taihi.railway.timetable.Train;

/** Finds the places that orders and pins name on a course. */
public final class Places {
    private Places() {}

    /**
     * Each chainage of a station, a crossing, or open line named as "from~to", in order. A loop may have several.
     *
     * @param offsetMetres on open line, from the station before
     */
    public static double[] on(Network network, Course course, String placeId, double offsetMetres) {
        Optional<Station> station = network.station(placeId);
        DoubleStream.Builder found = DoubleStream.builder();
        for (int i = 0; i < course.legs().size(); i++) {
            Leg leg = course.legs().get(i);
            int start = course.chainage(i);
            if (station.filter(leg.from()::equals).isPresent()) {
                found.add(start);
            }
            if (station.filter(leg.to()::equals).isPresent()) {
                found.add(course.chainage(i + 1));
            }
            for (Crossing crossing : network.crossings(leg.section())) {
                if (crossing.id().equals(placeId)) {
                    found.add(start + leg.orient(crossing.metres()));
                }
            }
            if (offsetMetres > 0
                    && offsetMetres < leg.section().lengthMetres()
                    && placeId.equals(leg.from().id() + "~" + leg.to().id())) {
                found.add(start + offsetMetres);
            }
        }
        return found.build().distinct().sorted().toArray();
    }

    /** Where the order had the train stop. Of two visits, the one that is nearer in time. */
    static OptionalDouble of(Earlier.Entry order, Network network, Train train) {
        if (!order.action().takesTrack()) {
            return OptionalDouble.empty();
        }
        return DoubleStream.of(on(network, train.course(), order.placeId(), order.offsetMetres()))
                .reduce((one, other) -> Math.abs(train.timeline().reaches(other) - order.arrive())
                                < Math.abs(train.timeline().reaches(one) - order.arrive())
                        ? other
                        : one);
    }
}
