package taihi.scheduling.diagram;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import taihi.railway.network.Leg;
import taihi.railway.network.Station;
import taihi.railway.problem.TaihiException;
import taihi.scheduling.engine.day.Run;
import taihi.scheduling.engine.day.ServiceDay;

/** The stations down the side of a diagram, and the track between them. */
public record DiagramLine(List<Leg> legs) {
    /** The whole course of a train. */
    public static DiagramLine of(Run run) {
        return new DiagramLine(run.trip().course().legs());
    }

    /** The shortest way that some train of the day takes between the two, in either direction. */
    public static DiagramLine between(ServiceDay day, Station top, Station bottom) {
        return day.runs().stream()
                .map(run -> run.trip().course().legs())
                .distinct()
                .flatMap(legs -> Stream.of(legs, reversed(legs)))
                .flatMap(legs -> part(legs, top, bottom).stream())
                .min(Comparator.comparingInt(List::size))
                .map(DiagramLine::new)
                .orElseThrow(() -> TaihiException.badArgument("no train of the day runs between " + top.id() + " and "
                        + bottom.id() + ", so they make no diagram"));
    }

    private static List<Leg> reversed(List<Leg> legs) {
        return IntStream.range(0, legs.size())
                .mapToObj(i -> legs.get(legs.size() - 1 - i).reversed())
                .toList();
    }

    private static Optional<List<Leg>> part(List<Leg> legs, Station top, Station bottom) {
        int first = -1;
        for (int i = 0; i < legs.size(); i++) {
            first = legs.get(i).from().equals(top) ? i : first;
            if (first >= 0 && legs.get(i).to().equals(bottom)) {
                return Optional.of(legs.subList(first, i + 1));
            }
        }
        return Optional.empty();
    }

    List<Station> stations() {
        return Stream.concat(Stream.of(legs.get(0).from()), legs.stream().map(Leg::to))
                .toList();
    }
}
