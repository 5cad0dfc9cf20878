package taihi.bench;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import taihi.formats.file.InputFile;
import taihi.formats.gtfs.GtfsReader;
import taihi.formats.hazard.Attachments;
import taihi.formats.hazard.ForecastReader;
import taihi.formats.table.LocalZone;
import taihi.railway.Railway;
import taihi.railway.Seconds;
import taihi.railway.feed.Feed;
import taihi.railway.feed.Infrastructure;
import taihi.railway.hazard.Forecast;
import taihi.railway.hazard.TrackHazards;
import taihi.railway.problem.ErrorCode;
import taihi.railway.problem.Findings;
import taihi.railway.problem.TaihiException;
import taihi.railway.timetable.Train;
import taihi.stopplanner.api.Outlook;
import taihi.stopplanner.api.PlanOptions;
import taihi.stopplanner.api.Revisions;
import taihi.stopplanner.api.Running;
import taihi.stopplanner.engine.live.TripFinder;
import taihi.stopplanner.engine.plan.Method;
import taihi.stopplanner.engine.plan.Policy;
import taihi.stopplanner.v1.GetPlanResponse;
import taihi.stopplanner.v1.TrainOrder;

/** Times loading, and replanning in a warm JVM. Arguments: GTFS HAZARDS INSTANT, and then "peer" or a number of copies. */
public final class StopSpeed {
    private static final PlanOptions OPTIONS = new PlanOptions(Policy.PACK, Method.ORDERED, 0, 60);
    private static final int WARM_UP = 25;
    private static final int RUNS = 15;

    private final TripFinder trips;
    private final Forecast forecast;
    private final Instant at;
    private int replans;
    private GetPlanResponse last = GetPlanResponse.getDefaultInstance();

    private StopSpeed(Feed feed, Function<ZoneId, Forecast> forecast, Instant at) {
        trips = new TripFinder(Railway.of(feed, Infrastructure.NONE, new Findings()));
        this.forecast = forecast.apply(feed.zone());
        this.at = at;
    }

    public static void main(String[] args) {
        long started = System.nanoTime();
        Path hazards = Path.of(args[1]);
        Instant at = Instant.parse(args[2]);
        Function<ZoneId, Forecast> forecast = zone -> new ForecastReader(
                        new LocalZone(() -> Optional.of(zone)), Attachments.beside(hazards), new Findings())
                .read(InputFile.read(hazards), "bench", at, Optional.empty());
        StopSpeed city = new StopSpeed(GtfsReader.read(Path.of(args[0]), new Findings()), forecast, at);
        city.trips
                .railway()
                .timetable()
                .workings(LocalDate.ofInstant(at, city.trips.railway().zone()));
        System.out.printf("loading: %.1f s%n", (System.nanoTime() - started) / 1e9);
        double first = city.replan("a first plan", WARM_UP / 3, RUNS / 3, false);
        double ours = city.replan("a replan", WARM_UP, RUNS, true);
        if (args[3].equals("peer")) {
            city.peer(ours);
        } else {
            int copies = Integer.parseInt(args[3]);
            StopSpeed many = new StopSpeed(
                    ManyCities.feed(GtfsReader.read(Path.of(args[0]), new Findings()), copies),
                    zone -> ManyCities.forecast(city.forecast, copies),
                    at);
            System.out.printf(
                    "growth: %.1f times for a first plan, %.1f for a replan%n",
                    many.replan(copies + " cities, first", 0, 1, false) / first,
                    many.replan(copies + " cities, replan", 1, 3, true) / ours);
        }
    }

    /** From the forecast in memory to the checked plan's message: all but the walks to shelter. */
    private double replan(String name, int warmUp, int runs, boolean steady) {
        double millis = median(warmUp, runs, () -> {
            // The onset moves by a few seconds, so that each forecast is a new one.
            int seconds = steady ? ++replans % 5 : 0;
            Outlook outlook = new Outlook(
                    trips,
                    List.of(forecast.with(forecast.windows().stream()
                            .map(window -> window.during(window.start().plusSeconds(seconds), window.end()))
                            .toList())));
            Running running =
                    steady ? new Running(List.of(), Revisions.earlier(last, false), List.of()) : Running.TO_TIMETABLE;
            last = outlook.report(outlook.plan(at, OPTIONS, running), List.of(), walks -> {
                        throw new TaihiException(ErrorCode.NOT_CONFIGURED, "no map");
                    })
                    .build();
        });
        System.out.printf(
                "%s: %.0f ms; %d trains, %d stopped, %d on open line, %d exposed; verified %b, optimal %b%n",
                name,
                millis,
                last.getTrainsCount(),
                count(TrainOrder::hasArriveAt),
                count(order -> order.getAction() == taihi.stopplanner.v1.Action.ACTION_STOP_ON_LINE),
                count(order -> order.hasArriveAt() && order.getExposed()),
                last.getVerified(),
                last.getOptimal());
        return millis;
    }

    private long count(Predicate<TrainOrder> counted) {
        return last.getTrainsList().stream().filter(counted).count();
    }

    private void peer(double ours) {
        Railway railway = trips.railway();
        for (Duration horizon : List.of(Duration.ofMinutes(OPTIONS.horizonMinutes()), Duration.ZERO)) {
            List<Train> trains = railway.timetable().trainsAt(at, horizon);
            double millis = median(
                    2,
                    3,
                    () -> PaperNetwork.solve(
                            railway.network(),
                            new TrackHazards(railway.network(), List.of(forecast)),
                            trains,
                            Seconds.of(at)));
            System.out.printf(
                    "JGraphT on the paper's network of %d trains: %.0f ms, %.1f times ours%n",
                    trains.size(), millis, millis / ours);
        }
    }

    private static double median(int warmUp, int runs, Runnable work) {
        double[] millis = new double[warmUp + runs];
        for (int i = 0; i < millis.length; i++) {
            long start = System.nanoTime();
            work.run();
            millis[i] = (System.nanoTime() - start) / 1e6;
        }
        return Arrays.stream(millis)
                .skip(warmUp)
                .sorted()
                .skip(runs / 2)
                .findFirst()
                .orElseThrow();
    }
}
