package taihi.stopplanner.engine.solve;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Finds the queues in a packed plan, and for each train the station that would even out its queue's gaps. */
final class SpreadTargets {
    /** The train next behind a stop, and where that stop lies on its course. */
    private record Link(int leader, int follower, double chainage, double gap) {}

    private SpreadTargets() {}

    /** A chainage for each train. One that is in no queue stays where it was packed. */
    static double[] of(Traffic traffic, Assignment packed) {
        double[] targets = IntStream.range(0, traffic.size())
                .mapToDouble(train -> Math.min(
                        packed.choice(train).chainage(),
                        traffic.train(train).train.course().lengthMetres()))
                .toArray();
        Map<Integer, Link> behind = new HashMap<>();
        Set<Integer> followers = new HashSet<>();
        for (Link link : linksByGap(traffic, packed)) {
            if (!behind.containsKey(link.leader) && followers.add(link.follower)) {
                behind.put(link.leader, link);
            }
        }
        for (int head : behind.keySet()) {
            if (followers.contains(head)) {
                continue;
            }
            // Each train's chainages are moved onto the head's scale.
            List<Integer> trains = new ArrayList<>(List.of(head));
            List<Double> shifts = new ArrayList<>(List.of(0.0));
            for (Link link = behind.get(head); link != null; link = behind.get(link.follower)) {
                shifts.add(shifts.get(shifts.size() - 1)
                        + packed.choice(link.leader).chainage()
                        - link.chainage);
                trains.add(link.follower);
            }
            List<List<EvenGaps.Position>> queue = IntStream.range(0, trains.size())
                    .mapToObj(i -> positions(traffic.train(trains.get(i)), packed, trains.get(i), shifts.get(i)))
                    .toList();
            EvenGaps.choose(queue).ifPresent(metres -> {
                for (int i = 0; i < trains.size(); i++) {
                    targets[trains.get(i)] = metres.get(i) - shifts.get(i);
                }
            });
        }
        return targets;
    }

    private static List<Link> linksByGap(Traffic traffic, Assignment packed) {
        List<Link> links = new ArrayList<>();
        for (int leader = 0; leader < traffic.size(); leader++) {
            for (Encounter encounter : packed.encounters(leader)) {
                if (encounter.opposing()) {
                    continue;
                }
                Candidate follower = traffic.train(encounter.train());
                double gap =
                        encounter.chainage() - packed.choice(encounter.train()).chainage();
                boolean hazardBetween = follower.hazards.barrier(follower.front) < encounter.chainage();
                if (gap >= 0 && !hazardBetween && packed.choice(leader).turn().isBefore(encounter.turn())) {
                    double headway = encounter.turn().arrive()
                            - packed.choice(leader).turn().arrive();
                    // Of trains that share a station, the next in time is the next behind.
                    links.add(new Link(leader, encounter.train(), encounter.chainage(), gap + headway * 1e-6));
                }
            }
        }
        links.sort(Comparator.comparingDouble(Link::gap));
        return links;
    }

    /** Its packed place, and each station before that where it is safe. */
    private static List<EvenGaps.Position> positions(Candidate candidate, Assignment packed, int train, double shift) {
        List<EvenGaps.Position> positions = new ArrayList<>();
        for (int index = 0; index <= packed.pick(train); index++) {
            Choice choice = candidate.choice(index);
            Spot spot = requireNonNull(choice.spot());
            if (index == packed.pick(train) || (spot.isStation() && !choice.isExposed(packed.resume(train)))) {
                positions.add(new EvenGaps.Position(choice.chainage() + shift, spot.tracks() > 1));
            }
        }
        return positions;
    }
}
