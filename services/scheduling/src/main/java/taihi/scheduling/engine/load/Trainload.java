package taihi.scheduling.engine.load;

import static taihi.scheduling.engine.day.Events.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import taihi.railway.network.Station;
import taihi.scheduling.engine.day.ServiceDay;
import taihi.scheduling.engine.journey.Hops;
import taihi.scheduling.engine.journey.Journeys;

/** Who rides one hop, and where they and those left behind go next. Counts are in {@link Influx#UNITS}. */
final class Trainload {
    static final Trainload EMPTY = new Trainload();

    /** By destination, those who stay on board at the hop's end. Empty where nobody does. */
    long[] staying = {};

    /** By the hop that they wait for next: those who change at the end, and those left behind at the start. */
    final Map<Integer, List<Party>> sent = new HashMap<>();

    long load;
    long leftBehind;
    long transfers;
    long arrived;
    long stranded;

    /** The sum of the times at which journeys end here. For the stranded, when a non-stop train would get them there. */
    double endSeconds;

    double crowdingSeconds;

    private Trainload() {}

    /**
     * @param onBoard by destination, those who come on the train; empty for none
     * @param waiting those who have come to the platform from other trains, or were left by them
     */
    Trainload(int hop, long[] onBoard, List<List<Party>> waiting, Loading day) {
        long[] riders = Arrays.copyOf(onBoard, day.demand.destinations.count());
        day.boardings.count(hop, riders);
        waiting.forEach(parties -> parties.forEach(party -> riders[party.destination()] += party.units()));
        long full = Math.round(day.pricing.capacity() * day.pricing.fullAt() * Influx.UNITS);
        if (sum(riders) > full) {
            List<Party> queue = new ArrayList<>();
            waiting.forEach(queue::addAll);
            day.boardings.queue(hop, day.pricing.sliceSeconds(), queue);
            Arrays.fill(riders, 0);
            System.arraycopy(onBoard, 0, riders, 0, onBoard.length);
            leave(hop, PlatformQueue.board(queue, full - sum(onBoard), riders), day);
        }
        load = sum(riders);
        double people = load / Influx.UNITS;
        crowdingSeconds = day.pricing.crowding().extraAt(people / day.pricing.capacity())
                * people
                * (day.journeys.arrives(hop) - day.journeys.departs(hop));
        ride(hop, riders, day);
    }

    private static long sum(long[] units) {
        long sum = 0;
        for (long each : units) {
            sum += each;
        }
        return sum;
    }

    /** Each party takes the best journey that is left, and keeps its place in the queue. */
    private void leave(int hop, List<Party> left, Loading day) {
        Hops hops = day.demand.hops;
        Journeys journeys = day.journeys;
        Station station = hops.day().station(hops.fromVisit(hop));
        List<Hops.Way> ways = hops.entrances(station);
        int[] firsts = ways.stream()
                .mapToInt(way -> way.bay() == hops.bay(hop)
                        ? journeys.inBays().next(hop)
                        : journeys.inBays().firstFrom(way.bay(), journeys.departs(hop) + way.seconds() + 1))
                .toArray();
        for (Party party : left) {
            int best = NONE;
            for (int i = 0; i < firsts.length; i++) {
                if (!hops.leadsBack(ways.get(i).bay(), party.cameBy())) {
                    best = journeys.better(best, firsts[i], party.destination());
                }
            }
            leftBehind += party.units();
            if (best == NONE) {
                stranded += party.units();
                int nonStop = day.demand.destinations.nonStopSeconds(station.index(), party.destination());
                endSeconds += party.units() / Influx.UNITS * (journeys.departs(hop) + nonStop);
            } else {
                send(best, party);
            }
        }
    }

    private void ride(int hop, long[] riders, Loading day) {
        Journeys journeys = day.journeys;
        ServiceDay trains = day.demand.hops.day();
        int end = day.demand.hops.toVisit(hop);
        for (int destination = 0; destination < riders.length; destination++) {
            long units = riders[destination];
            int choice = units == 0 ? NONE : journeys.choice(hop, destination);
            if (choice == Journeys.STAY) {
                staying = riders;
                continue;
            }
            riders[destination] = 0;
            if (choice == Journeys.FINISH) {
                arrived += units;
                int walk =
                        day.demand.destinations.walkSeconds(trains.station(end).index(), destination);
                endSeconds += units / Influx.UNITS * (journeys.arrives(hop) + walk);
            } else if (units > 0) {
                transfers += units;
                int since = journeys.arrives(hop) + journeys.changeSeconds(hop, choice);
                send(choice, new Party(since, destination, trains.legIndex(end - 1), units));
            }
        }
    }

    private void send(int hop, Party party) {
        sent.computeIfAbsent(hop, unused -> new ArrayList<>()).add(party);
    }
}
