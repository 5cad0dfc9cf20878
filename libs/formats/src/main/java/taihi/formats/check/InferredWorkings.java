package taihi.formats.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import taihi.railway.timetable.Timetable;
import taihi.railway.timetable.Trip;
import taihi.railway.timetable.Workings;

/** Says which trips are taken to share a vehicle, on a timetable's busiest day, though no block_id says so. */
final class InferredWorkings {
    private static final int MOST_BORDERS = 20;

    private InferredWorkings() {}

    static List<String> of(Timetable timetable) {
        List<Trip> trips = timetable.calendar().kindsOfDay().stream()
                .map(services -> timetable.trips().stream()
                        .filter(trip -> services.contains(trip.serviceId()))
                        .toList())
                .max(Comparator.comparingInt(List::size))
                .orElse(List.of());
        Workings workings = new Workings(trips);
        List<Workings.Link> links = trips.stream()
                .flatMap(trip -> workings.after(trip).stream())
                .filter(Workings.Link::inferred)
                .toList();
        if (links.isEmpty()) {
            return List.of();
        }
        List<Workings.Link> through = links.stream()
                .filter(link -> link.kind() == Workings.Kind.THROUGH)
                .toList();
        List<String> lines = new ArrayList<>();
        lines.add(links.size() + " of the busiest day's " + trips.size()
                + " trips have their vehicle's next trip inferred, for want of a block_id: " + through.size()
                + " to run through and " + (links.size() - through.size())
                + " to turn back. Delays and orders are passed on along these links.");
        Map<String, Long> borders = through.stream()
                .collect(Collectors.groupingBy(InferredWorkings::border, TreeMap::new, Collectors.counting()));
        borders.entrySet().stream()
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .limit(MOST_BORDERS)
                .forEach(each ->
                        lines.add("Trains inferred to run through " + each.getKey() + ": " + each.getValue() + "."));
        if (borders.size() > MOST_BORDERS) {
            lines.add("Through running is inferred at " + (borders.size() - MOST_BORDERS)
                    + " more borders; `simulate --json` gives each trip's next.");
        }
        return lines;
    }

    private static String border(Workings.Link link) {
        return "at " + link.to().course().station(0).name() + ", on "
                + Stream.of(link.from().routeName(), link.to().routeName())
                        .distinct()
                        .sorted()
                        .collect(Collectors.joining(" and "));
    }
}
