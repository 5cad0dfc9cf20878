package taihi.scheduling.api;

import static taihi.scheduling.engine.day.Events.departure;

import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import taihi.common.v1.Notice;
import taihi.common.v1.NoticeCode;
import taihi.formats.gtfs.GtfsWriter;
import taihi.formats.gtfs.Translations;
import taihi.formats.passenger.DemandReader;
import taihi.hazard.v1.FeedPosition;
import taihi.platform.feed.LaidForecasts;
import taihi.platform.wire.Notices;
import taihi.platform.wire.Values;
import taihi.railway.hazard.TrackHazards;
import taihi.railway.passenger.Group;
import taihi.railway.passenger.Schedule;
import taihi.railway.problem.TaihiException;
import taihi.scheduling.engine.day.ServiceDay;
import taihi.scheduling.engine.day.Times;
import taihi.scheduling.engine.day.TrainNames;
import taihi.scheduling.engine.typhoon.Budget;
import taihi.scheduling.engine.typhoon.TyphoonPlanner;
import taihi.scheduling.engine.typhoon.cost.Rides;
import taihi.scheduling.engine.typhoon.cost.Travellers;
import taihi.scheduling.engine.typhoon.day.Storm;
import taihi.scheduling.engine.typhoon.day.StormDay;
import taihi.scheduling.engine.typhoon.exact.ExactSolver;
import taihi.scheduling.v1.DiagramView;
import taihi.scheduling.v1.SearchEnding;
import taihi.scheduling.v1.StartJobRequest;
import taihi.scheduling.v1.TyphoonPlan;
import taihi.scheduling.v1.TyphoonProgress;

/** One typhoon day, read and checked, and ready to be planned. It gives the answer of the command and of a job. */
public final class TyphoonStudy {
    /** The rest of the time limit is left for reading, checking and writing. */
    private static final double SEARCH_SHARE = 0.8;

    private static final double PROGRESS_SECONDS = 0.5;

    /** The usual timetable, and the feed that it was read from. */
    public record Usual(Schedule schedule, Path gtfs) {}

    private final Usual timetable;
    private final TyphoonSettings settings;
    private final TrackHazards hazards;
    private final ServiceDay day;
    private final StormDay stormDay;
    private final Travellers travellers;
    private final int now;
    private final DiagramView view;
    private final TyphoonPlan.Builder given = TyphoonPlan.newBuilder();

    /**
     * @param request its date is not read, and nor are its hazards
     * @param usualDemand for a request that has none of its own
     * @param at the time at which forecasts are judged fresh or stale
     */
    public TyphoonStudy(
            Usual timetable,
            LocalDate date,
            StartJobRequest request,
            List<Group> usualDemand,
            LaidForecasts.Laid weather,
            Instant at) {
        this.timetable = timetable;
        settings = TyphoonSettings.of(request.getOptions());
        hazards = weather.hazards();
        day = new ServiceDay(timetable.schedule, date);
        if (day.runs().isEmpty()) {
            throw TaihiException.badArgument("no train runs on " + date + ", so there is nothing to plan");
        }
        List<Group> groups =
                request.hasDemand() ? DemandReader.read(Scheduler.file(request.getDemand(), "demand")) : usualDemand;
        if (groups.isEmpty()) {
            throw TaihiException.badArgument("a typhoon plan needs a demand table with at least one group");
        }
        travellers = new Travellers(new Rides(day, settings.tariff()), settings.tariff(), groups);
        stormDay = new StormDay(
                day,
                settings.rules(),
                new Storm(day, hazards, settings.rules().operating(), 60 * settings.leadMinutes()));
        now = request.hasAt() ? Math.max(0, day.seconds(Values.instant(request.getAt()))) : 0;
        view = aroundOnset(request.getDiagram());
        DiagramViews.of(view, day, Times.planned(day), new TrainNames(day));
        given.addAllNotices(DayNotices.of(day, weather, at));
        if (!weather.forecasts().isEmpty()
                && IntStream.range(0, day.visitCount()).noneMatch(stormDay::isThreatened)) {
            notice(
                    NoticeCode.NOTICE_CODE_ASSUMED,
                    "No window touches a train of " + date
                            + ". If a storm is expected, check the forecast's dates and places.");
        }
        if (!request.hasAt()
                && day.runs().stream()
                        .anyMatch(run -> day.instant(day.planned(departure(run.firstVisit())))
                                .isBefore(at))) {
            notice(
                    NoticeCode.NOTICE_CODE_ASSUMED,
                    "The day has begun, but no time was given, so the plan may change trains that have already run.");
        }
    }

    private void notice(NoticeCode code, String message) {
        given.addNotices(Notices.of(code, message));
    }

    /** Adds what the live feeds have to say for themselves. */
    TyphoonStudy from(List<Notice> notices, List<FeedPosition> positions) {
        given.addAllNotices(notices).addAllFeedPositions(positions);
        return this;
    }

    LocalDate date() {
        return day.date();
    }

    private DiagramView aroundOnset(DiagramView asked) {
        OptionalInt onset = IntStream.range(0, day.visitCount())
                .filter(visit -> !stormDay.isTerminus(visit))
                .filter(visit -> stormDay.storm().caughtDepartures(visit).contains(day.planned(departure(visit))))
                .map(visit -> day.planned(departure(visit)))
                .min();
        if (onset.isEmpty() || asked.hasStart() || asked.hasEnd()) {
            return asked;
        }
        int start = Math.max(0, onset.getAsInt() / 1800 * 1800 - 3600);
        int last = IntStream.range(0, day.eventCount()).map(day::planned).max().orElseThrow()
                + settings.rules().maxShiftSeconds();
        return asked.toBuilder()
                .setStart(Values.timestamp(day.instant(start)))
                .setEnd(Values.timestamp(day.instant(Math.min(start + 4 * 3600, last + 600))))
                .build();
    }

    /** @param progress is told how the search stands, twice a second at the most */
    public TyphoonAnswer plan(BooleanSupplier cancelled, Consumer<TyphoonProgress> progress) {
        if (ExactSolver.isSmall(travellers)) {
            ExactSolver.load();
        }
        long began = System.nanoTime();
        DoubleSupplier elapsed = () -> (System.nanoTime() - began) / 1e9;
        AtomicReference<SearchEnding> ending = new AtomicReference<>(SearchEnding.SEARCH_ENDING_WORK_LIMIT);
        BooleanSupplier mustStop = () -> {
            if (cancelled.getAsBoolean()) {
                ending.set(SearchEnding.SEARCH_ENDING_CANCELLED);
            } else if (elapsed.getAsDouble() >= SEARCH_SHARE * settings.timeLimitSeconds()) {
                ending.set(SearchEnding.SEARCH_ENDING_TIME_LIMIT);
            }
            return ending.get() != SearchEnding.SEARCH_ENDING_WORK_LIMIT;
        };
        AtomicLong told = new AtomicLong(-1);
        TyphoonPlanner planner = new TyphoonPlanner(
                stormDay, now, travellers, new Budget(settings.seed(), settings.workLimit(), mustStop), standing -> {
                    long tick = (long) (elapsed.getAsDouble() / PROGRESS_SECONDS);
                    if (told.getAndSet(tick) != tick) {
                        progress.accept(progress(standing, elapsed.getAsDouble()));
                    }
                });
        TyphoonPlanner.Result result = planner.plan();
        double seconds = elapsed.getAsDouble();
        progress.accept(progress(result.standing(), seconds));
        TyphoonPlan.Builder plan = new TyphoonReport(settings, hazards, travellers, planner.costs(), result)
                .message(new Translations(timetable.gtfs))
                .setEnding(result.standing().isOptimal() ? SearchEnding.SEARCH_ENDING_OPTIMAL : ending.get())
                .setSolveSeconds(Math.round(seconds * 1000) / 1000.0)
                .mergeFrom(given.build());
        lostPast(result).ifPresent(plan::addNotices);
        return new TyphoonAnswer(
                plan.build(),
                day,
                () -> GtfsWriter.zip(
                        timetable.gtfs, day.date(), new TyphoonTrains(result.day(), result.plan()).written()),
                () -> DiagramViews.of(view, day, result.plan(), new TrainNames(day))
                        .svg(result.plan(), hazards));
    }

    private TyphoonProgress progress(TyphoonPlanner.Standing standing, double seconds) {
        return TyphoonProgress.newBuilder()
                .setElapsedSeconds(seconds)
                .setTimeLimitSeconds(settings.timeLimitSeconds())
                .setObjective(standing.objective())
                .setBound(standing.bound())
                .setWork(standing.work())
                .build();
    }

    /** The plan takes the past to have been safe. Where the timetable says otherwise, a train may be out there. */
    private Optional<Notice> lostPast(TyphoonPlanner.Result result) {
        List<String> trains = IntStream.range(0, day.visitCount())
                .filter(visit -> !stormDay.isTerminus(visit)
                        && day.planned(departure(visit)) < now
                        && !result.plan().runsOn(visit))
                .mapToObj(visit -> day.run(visit).name())
                .toList();
        return Optional.of(trains)
                .filter(some -> !some.isEmpty())
                .map(some -> Notices.of(
                        NoticeCode.NOTICE_CODE_ASSUMED,
                        "These trains are taken to have been cancelled or stopped already: " + Notices.some(some)
                                + ". For any that is still running, use the stop planner."));
    }
}
