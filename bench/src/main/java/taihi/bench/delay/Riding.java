package taihi.bench.delay;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import taihi.formats.file.InputFile;
import taihi.formats.passenger.DemandReader;
import taihi.railway.passenger.Group;
import taihi.scheduling.engine.day.ServiceDay;
import taihi.scheduling.engine.day.Times;
import taihi.scheduling.engine.journey.Changing;
import taihi.scheduling.engine.journey.Hops;
import taihi.scheduling.engine.journey.Interchanges;
import taihi.scheduling.engine.load.CrowdingCurve;
import taihi.scheduling.engine.load.Demand;
import taihi.scheduling.engine.load.Loading;
import taihi.scheduling.engine.load.Pricing;

/** Times a day's passengers beside the paper's method on JGraphT. Arguments: GTFS DATE DEMAND. */
public final class Riding {
    private Riding() {}

    public static void main(String[] args) {
        ServiceDay day = Inputs.day(args[0], args[1], Optional.empty());
        List<Group> groups = DemandReader.read(InputFile.read(Path.of(args[2])));
        Function<Pricing, Loading> load =
                pricing -> Loading.of(new Demand(new Hops(day, Changing.DEFAULT), groups), pricing, Times.planned(day));
        Runnable ours = () -> requireNonNull(load.apply(Pricing.DEFAULT).loss());
        double cold = Inputs.millis(1, ours);
        Inputs.millis(10, ours);
        double warm = Inputs.millis(11, ours);

        double[] theirCost = new double[1];
        double theirs = Inputs.millis(
                1,
                () -> theirCost[0] =
                        new PaperPassengers(day, new Interchanges(day.schedule(), Changing.DEFAULT)).cost(groups));
        Loading roomy = load.apply(new Pricing(1_000_000, 1, 300, 60, CrowdingCurve.DEFAULT));
        Demand demand = roomy.demand();
        double nonStop = groups.stream()
                .mapToDouble(group -> demand.destination(group).stream()
                        .mapToDouble(to -> group.passengers()
                                * demand.destinations()
                                        .nonStopSeconds(demand.origin(group).index(), to))
                        .sum())
                .sum();
        System.out.printf(
                Locale.ROOT,
                "%.0f passengers: %.0f ms, and %.0f ms the first time; JGraphT %.0f ms, %.0f and %.0f times as long; mean cost %.2f s, and %.2f s by JGraphT%n",
                roomy.loss().passengers(),
                warm,
                cold,
                theirs,
                theirs / warm,
                theirs / cold,
                (roomy.loss().timeYen() + roomy.loss().transferYen() + nonStop)
                        / roomy.loss().passengers(),
                theirCost[0] / roomy.loss().passengers());
    }
}
