package taihi.scheduling.engine.load;

import static taihi.scheduling.engine.day.Events.NONE;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import taihi.scheduling.engine.journey.Journeys;
import taihi.scheduling.engine.journey.Label;
import taihi.scheduling.engine.journey.Lineup;

/**
 * Which departure everyone sets out by. Each takes all who have come since the last one that was worth taking, so
 * passengers spread over departures in proportion to the gaps. It never changes, and shares what it can with the last.
 */
final class Boardings {
    /** The time before anyone has come. */
    private static final int DAWN = -1_000_000;

    private final Demand demand;

    /** The entries of each source, by when one must set out to catch them. */
    private final Lineup lineup;

    /** By entry and the source's destination: the best label of this entry and all later ones. */
    private final long[][] best;

    /** Likewise: up to when everyone has set out, once this entry has gone. */
    private final int[][] cleared;

    /** Likewise: how many want this entry. */
    private final long[][] wanting;

    /** With no train running. */
    Boardings(Demand demand) {
        this.demand = demand;
        int count = demand.entries.size();
        lineup = new Lineup(
                demand.entries.stream().mapToInt(Demand.Entry::source).toArray(), demand.sources.size());
        best = new long[count][];
        cleared = new int[count][];
        wanting = new long[count][];
    }

    /** @param affected gains each hop whose boarders differ from before */
    Boardings(Boardings before, Journeys journeys, BitSet affected) {
        demand = before.demand;
        best = before.best.clone();
        cleared = before.cleared.clone();
        wanting = before.wanting.clone();
        int[] times = new int[best.length];
        for (int i = 0; i < times.length; i++) {
            Demand.Entry entry = demand.entries.get(i);
            times[i] = journeys.runs(entry.hop()) ? journeys.departs(entry.hop()) - entry.walkSeconds() : Lineup.NEVER;
        }
        lineup = before.lineup.at(times);
        for (int source = 0; source < demand.sources.size(); source++) {
            spread(source, journeys, choose(source, journeys), affected);
        }
    }

    /** Returns the positions at which the choice may differ from before. */
    private BitSet choose(int source, Journeys journeys) {
        int[] destinations = demand.sources.get(source).destinations;
        BitSet open = new BitSet();
        boolean laterDiffers = false;
        for (int position = lineup.size(source) - 1; position >= 0; position--) {
            int entry = lineup.item(source, position);
            int hop = demand.entries.get(entry).hop();
            if (laterDiffers || lineup.hasMoved(entry) || journeys.isRelabelled(hop)) {
                int later = lineup.item(source, position + 1);
                long[] row = new long[destinations.length];
                for (int i = 0; i < row.length; i++) {
                    row[i] = Math.min(
                            journeys.label(hop, destinations[i]), later == NONE ? Label.NO_JOURNEY : best[later][i]);
                }
                laterDiffers = !Arrays.equals(row, best[entry]);
                best[entry] = row;
                open.set(position);
            }
        }
        return open;
    }

    private void spread(int source, Journeys journeys, BitSet open, BitSet affected) {
        Demand.Source from = demand.sources.get(source);
        for (int position = open.nextSetBit(0);
                position >= 0 && position < lineup.size(source);
                position = open.nextSetBit(position + 1)) {
            int entry = lineup.item(source, position);
            int hop = demand.entries.get(entry).hop();
            int time = lineup.time(entry);
            int[] until = clearedAfter(from, lineup.previous(entry)).clone();
            long[] units = new long[until.length];
            for (int i = 0; i < until.length; i++) {
                long label = journeys.label(hop, from.destinations[i]);
                if (label != Label.NO_JOURNEY && label == best[entry][i]) {
                    units[i] = from.influxes[i].came(time) - from.influxes[i].came(until[i]);
                    until[i] = time;
                }
            }
            if (!Arrays.equals(until, cleared[entry])) {
                open.set(position + 1);
            }
            if (!Arrays.equals(units, wanting[entry])) {
                affected.set(hop);
            }
            cleared[entry] = until;
            wanting[entry] = units;
        }
    }

    private int[] clearedAfter(Demand.Source source, int entry) {
        if (entry != NONE) {
            return cleared[entry];
        }
        int[] none = new int[source.destinations.length];
        Arrays.fill(none, DAWN);
        return none;
    }

    /** Adds those who set out by the hop to a count by destination. */
    void count(int hop, long[] units) {
        for (int entry : demand.entriesOf[hop]) {
            int[] destinations = demand.sources.get(demand.entries.get(entry).source()).destinations;
            for (int i = 0; i < destinations.length; i++) {
                units[destinations[i]] += wanting[entry][i];
            }
        }
    }

    /** The same people, by when they reach the platform. */
    void queue(int hop, int sliceSeconds, List<Party> queue) {
        for (int entry : demand.entriesOf[hop]) {
            Demand.Source source = demand.sources.get(demand.entries.get(entry).source());
            int walk = demand.entries.get(entry).walkSeconds();
            int[] since = clearedAfter(source, lineup.previous(entry));
            for (int i = 0; i < since.length; i++) {
                int destination = source.destinations[i];
                source.influxes[i].slice(since[i], cleared[entry][i], sliceSeconds, (units, time) -> {
                    if (units > 0) {
                        queue.add(new Party(time + walk, destination, NONE, units));
                    }
                });
            }
        }
    }

    /**
     * @param idealSeconds the sum, over all who set out, of when a non-stop train that left at once would arrive
     * @param stranded those who come after their last journey has gone
     */
    record Totals(double idealSeconds, long stranded) {}

    Totals totals() {
        double ideal = 0;
        long stranded = 0;
        for (int source = 0; source < demand.sources.size(); source++) {
            Demand.Source from = demand.sources.get(source);
            int[] until = clearedAfter(from, lineup.item(source, lineup.size(source) - 1));
            for (int i = 0; i < until.length; i++) {
                Influx influx = from.influxes[i];
                long gone = influx.came(until[i]);
                ideal += influx.clock(until[i])
                        + (double) gone
                                * demand.destinations.nonStopSeconds(from.station.index(), from.destinations[i]);
                stranded += influx.total() - gone;
            }
        }
        return new Totals(ideal / Influx.UNITS, stranded);
    }
}
