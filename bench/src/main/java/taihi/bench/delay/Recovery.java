package taihi.bench.delay;

import static taihi.scheduling.engine.day.Events.NONE;
import static taihi.scheduling.engine.day.Events.departure;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import taihi.formats.file.InputFile;
import taihi.formats.passenger.DemandReader;
import taihi.railway.hazard.TrackHazards;
import taihi.railway.passenger.DayClock;
import taihi.scheduling.engine.check.Breach;
import taihi.scheduling.engine.check.WorkingChecker;
import taihi.scheduling.engine.day.Rules;
import taihi.scheduling.engine.day.ServiceDay;
import taihi.scheduling.engine.day.Working;
import taihi.scheduling.engine.graph.Edit;
import taihi.scheduling.engine.graph.EventGraph;
import taihi.scheduling.engine.journey.Changing;
import taihi.scheduling.engine.journey.Hops;
import taihi.scheduling.engine.load.Demand;
import taihi.scheduling.engine.load.Loading;
import taihi.scheduling.engine.load.Pricing;
import taihi.scheduling.engine.solve.Effort;
import taihi.scheduling.engine.solve.Proposal;
import taihi.scheduling.engine.solve.Rescheduler;

/** Runs the search on seeded incidents in the peak hours. Arguments: GTFS DATE DEMAND SECONDS [PLATFORMS]. */
public final class Recovery {
    private static final int INCIDENTS = 20;

    private Recovery() {}

    public static void main(String[] args) {
        ServiceDay day = Inputs.day(args[0], args[1], Stream.of(args).skip(4).findFirst());
        EventGraph graph = new EventGraph(day, Rules.DEFAULT);
        Demand demand =
                new Demand(new Hops(day, Changing.DEFAULT), DemandReader.read(InputFile.read(Path.of(args[2]))));
        Loading planned = Loading.of(demand, Pricing.DEFAULT, graph);
        TrackHazards calm = new TrackHazards(day.network(), List.of());
        EventGraph.Mark base = graph.mark();
        int firstSeed = Integer.getInteger("taihi.seed", 1);
        double shares = 0;
        double allAdded = 0;
        double allSaved = 0;
        double longest = 0;
        for (int seed = firstSeed; seed < firstSeed + INCIDENTS; seed++) {
            long began = System.nanoTime();
            long deadline = began + (long) (Double.parseDouble(args[3]) * 1e9);
            Edit.Delay delay = incident(day, seed);
            graph.apply(delay);
            Working untouched = graph.working();
            double before = planned.at(graph).loss().totalYen();
            Effort effort =
                    new Effort(1, Effort.DEFAULT_PLANS, Effort.DEFAULT_ACTIONS, () -> System.nanoTime() - deadline > 0);
            Proposal proposal = Rescheduler.search(graph, Optional.of(planned), OptionalInt.empty(), effort);
            double seconds = (System.nanoTime() - began) / 1e9;
            double added = before - planned.loss().totalYen();
            double saved =
                    before - Loading.of(demand, Pricing.DEFAULT, graph).loss().totalYen();
            Map<Integer, Integer> notBefore =
                    Map.of(delay.visit(), day.planned(departure(delay.visit())) + delay.seconds());
            List<Breach> breaches = new WorkingChecker(day, Rules.DEFAULT, graph.working())
                    .checkProposal(calm, untouched, proposal.nowSeconds(), notBefore);
            System.out.printf(
                    Locale.ROOT,
                    "%s at %s %s, %d min: adds %.0f yen, %.1f%% removed by %s; %d plans in %.1f s, %s; %d rules broken%n",
                    day.run(delay.visit()).name(),
                    day.station(delay.visit()).id(),
                    DayClock.text(proposal.nowSeconds()),
                    delay.seconds() / 60,
                    added,
                    100 * saved / added,
                    kinds(proposal),
                    proposal.plansTried(),
                    seconds,
                    proposal.ending(),
                    breaches.size());
            shares += saved / added;
            allAdded += added;
            allSaved += saved;
            longest = Math.max(longest, seconds);
            graph.undoTo(base);
        }
        System.out.printf(
                Locale.ROOT,
                "removed: %.1f%% on average, %.1f%% of the sum; longest %.1f s%n",
                100 * shares / INCIDENTS,
                100 * allSaved / allAdded,
                longest);
    }

    /** Any departure from 07:00 to 09:00 or from 16:30 to 18:30, late by 5 to 20 minutes. */
    private static Edit.Delay incident(ServiceDay day, int seed) {
        int[] visits = IntStream.range(0, day.visitCount())
                .filter(visit -> day.halts(visit)
                        && day.legIndex(visit) != NONE
                        && isPeak(day.planned(departure(visit)) / 3600.0))
                .toArray();
        SplittableRandom random = new SplittableRandom(seed);
        return new Edit.Delay(visits[random.nextInt(visits.length)], 60 * random.nextInt(5, 21));
    }

    private static boolean isPeak(double hour) {
        return (hour >= 7 && hour < 9) || (hour >= 16.5 && hour < 18.5);
    }

    private static Map<String, Long> kinds(Proposal proposal) {
        return proposal.actions().stream()
                .collect(Collectors.groupingBy(
                        action -> action.edits().get(0).getClass().getSimpleName(),
                        TreeMap::new,
                        Collectors.counting()));
    }
}
