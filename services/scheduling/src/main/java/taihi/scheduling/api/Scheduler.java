package taihi.scheduling.api;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import taihi.common.v1.File;
import taihi.formats.file.InputFile;
import taihi.formats.passenger.DemandReader;
import taihi.platform.feed.LaidForecasts;
import taihi.platform.wire.Values;
import taihi.railway.passenger.DayClock;
import taihi.railway.passenger.Group;
import taihi.railway.passenger.Schedule;
import taihi.railway.problem.TaihiException;
import taihi.scheduling.engine.check.WorkingChecker;
import taihi.scheduling.engine.day.Rules;
import taihi.scheduling.engine.day.ServiceDay;
import taihi.scheduling.engine.graph.EventGraph;
import taihi.scheduling.v1.Extras;
import taihi.scheduling.v1.RescheduleRequest;
import taihi.scheduling.v1.RescheduleResponse;
import taihi.scheduling.v1.Scenario;
import taihi.scheduling.v1.SimulateRequest;
import taihi.scheduling.v1.SimulateResponse;

/** One railway's timetable. It gives the answers of the commands, gRPC and REST, and is safe to share between threads. */
public final class Scheduler {
    private static final Pattern DATE = Pattern.compile("(\\d{4})(?:[-/.](\\d{1,2})[-/.](\\d{1,2})|(\\d{2})(\\d{2}))");

    private final Schedule schedule;
    private final Supplier<Map<String, List<Integer>>> sequences;
    private final List<Group> usualDemand;

    /** The graph of the last call, back as planned. A call takes it for its own, so no two ever share one. */
    private final AtomicReference<@Nullable EventGraph> idle = new AtomicReference<>();

    /**
     * @param sequences see {@link ScheduleReader#sequencesOfLoops}; asked only for trip updates
     * @param usualDemand for a scenario that has none of its own; may be empty
     */
    public Scheduler(Schedule schedule, Supplier<Map<String, List<Integer>>> sequences, List<Group> usualDemand) {
        this.schedule = schedule;
        this.sequences = sequences;
        this.usualDemand = usualDemand;
    }

    /** Reads 2026-09-08, 2026/9/8 or 20260908. */
    public static LocalDate date(String text) {
        Matcher parts = DATE.matcher(text.strip());
        try {
            if (parts.matches()) {
                int month = parts.group(2) == null ? 4 : 2;
                return LocalDate.of(
                        Integer.parseInt(parts.group(1)),
                        Integer.parseInt(parts.group(month)),
                        Integer.parseInt(parts.group(month + 1)));
            }
        } catch (DateTimeException e) {
            // Refused below, in the same words.
        }
        throw TaihiException.badArgument("the date \"" + text + "\" is not a date such as 2026-09-08");
    }

    /** The scenario's service day. After midnight, a time belongs to the day before for as long as its trains run. */
    public LocalDate date(Scenario scenario) {
        if (!scenario.getDate().isEmpty() || !scenario.hasAt()) {
            return date(scenario.getDate());
        }
        Instant at = Values.instant(scenario.getAt());
        LocalDate today = LocalDate.ofInstant(at, schedule.railway().zone());
        LocalDate yesterday = today.minusDays(1);
        Set<String> services = schedule.railway().timetable().calendar().servicesOn(yesterday);
        long seconds = Duration.between(
                        DayClock.start(yesterday, schedule.railway().zone()), at)
                .toSeconds();
        return schedule.railway().timetable().trips().stream()
                        .anyMatch(trip -> services.contains(trip.serviceId())
                                && trip.timeline().end() > seconds)
                ? yesterday
                : today;
    }

    /** @param now the time at which forecasts are judged fresh or stale */
    public SimulateResponse simulate(SimulateRequest request, LaidForecasts.Laid weather, Instant now) {
        return on(
                request.getScenario(),
                request.getExtras(),
                weather,
                disturbed -> audited(disturbed, report(disturbed, request.getExtras(), weather, now)));
    }

    /** @param abandoned true once nobody waits for the answer any more */
    public RescheduleResponse reschedule(
            RescheduleRequest request, LaidForecasts.Laid weather, Instant now, BooleanSupplier abandoned) {
        return on(request.getScenario(), request.getExtras(), weather, disturbed -> {
            RescheduleResponse.Builder response = Proposals.search(disturbed, Proposals.effort(request, abandoned));
            return Proposals.with(response, report(disturbed, request.getExtras(), weather, now))
                    .build();
        });
    }

    private static SimulateResponse audited(DisturbedDay disturbed, SimulateResponse report) {
        Verdict verdict = new Verdict(
                disturbed.day,
                new WorkingChecker(disturbed.day, disturbed.graph.rules(), disturbed.graph.working())
                        .check(disturbed.hazards));
        return report.toBuilder()
                .setVerified(verdict.isVerified())
                .addAllViolations(verdict.violations())
                .addAllNotices(verdict.notices())
                .build();
    }

    private SimulateResponse report(DisturbedDay disturbed, Extras extras, LaidForecasts.Laid weather, Instant now) {
        return disturbed
                .report(extras, now, sequences)
                .addAllNotices(DayNotices.of(disturbed.day, weather, now))
                .build();
    }

    private <T> T on(Scenario scenario, Extras extras, LaidForecasts.Laid weather, Function<DisturbedDay, T> work) {
        Rules rules = Settings.of(scenario.getAssumptions()).rules();
        LocalDate date = date(scenario);
        List<Group> groups =
                scenario.hasDemand() ? DemandReader.read(file(scenario.getDemand(), "demand")) : usualDemand;
        EventGraph graph = Optional.ofNullable(idle.getAndSet(null))
                .filter(last -> last.day().date().equals(date) && last.rules().equals(rules))
                .orElseGet(() -> new EventGraph(new ServiceDay(schedule, date), rules));
        EventGraph.Mark planned = graph.mark();
        try {
            DisturbedDay disturbed = new DisturbedDay(graph, scenario, groups, weather.hazards());
            disturbed.requireSound(extras);
            return work.apply(disturbed);
        } finally {
            graph.undoTo(planned);
            idle.set(graph);
        }
    }

    static InputFile file(File file, String unnamed) {
        return InputFile.of(
                file.getName().isEmpty() ? unnamed : file.getName(),
                file.getContent().toByteArray());
    }
}
