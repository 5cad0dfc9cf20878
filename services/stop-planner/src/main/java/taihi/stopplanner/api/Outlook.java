package taihi.stopplanner.api;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import taihi.common.v1.Notice;
import taihi.common.v1.NoticeCode;
import taihi.evacuation.v1.FindRoutesRequest;
import taihi.evacuation.v1.FindRoutesResponse;
import taihi.platform.feed.LaidForecasts;
import taihi.platform.wire.Notices;
import taihi.platform.wire.Values;
import taihi.railway.Railway;
import taihi.railway.Seconds;
import taihi.railway.hazard.Forecast;
import taihi.railway.hazard.TrackHazards;
import taihi.railway.network.Network;
import taihi.railway.problem.TaihiException;
import taihi.railway.rules.Restrictions;
import taihi.stopplanner.engine.Buffers;
import taihi.stopplanner.engine.Planner;
import taihi.stopplanner.engine.live.Fleet;
import taihi.stopplanner.engine.live.LiveTrains;
import taihi.stopplanner.engine.live.TripFinder;
import taihi.stopplanner.engine.plan.Plan;
import taihi.stopplanner.engine.plan.Situation;
import taihi.stopplanner.v1.GetPlanResponse;
import taihi.stopplanner.v1.Pin;
import taihi.stopplanner.v1.TrainOrder;

/** One railway under one set of forecasts. It makes the plans that the command, gRPC and REST give. */
public final class Outlook {
    /** A plan, and the trains that it is of. */
    public record Planned(Plan plan, Fleet fleet, PlanOptions options, List<Pin> pins) {}

    private record Buffered(int metres, TrackHazards hazards) {}

    private final TripFinder trips;
    private final Railway railway;
    private final List<Forecast> forecasts;
    private final TrackHazards hazards;
    private volatile Buffered buffered;

    public Outlook(Railway railway, List<Forecast> forecasts) {
        this(new TripFinder(railway), forecasts);
    }

    public Outlook(TripFinder trips, List<Forecast> forecasts) {
        this(trips, LaidForecasts.Laid.over(trips.railway().network(), forecasts));
    }

    Outlook(TripFinder trips, LaidForecasts.Laid laid) {
        this.trips = trips;
        forecasts = laid.forecasts();
        railway = trips.railway();
        hazards = laid.hazards();
        buffered = new Buffered(0, hazards);
    }

    public List<TrackHazards.Unplaced> unplaced() {
        return hazards.unplaced();
    }

    List<Forecast> forecasts() {
        return forecasts;
    }

    /** Plans for the trains where the timetable puts them. */
    public Planned plan(Instant at, PlanOptions options) {
        return plan(at, options, Running.TO_TIMETABLE);
    }

    public Planned plan(Instant at, PlanOptions options, Running running) {
        Fleet fleet = fleet(at, options, running);
        return new Planned(
                Planner.plan(fleet.situation(), options.method(), options.policy()), fleet, options, running.pins());
    }

    public Fleet fleet(Instant at, PlanOptions options, Running running) {
        double now = Seconds.of(at);
        return Fleet.of(
                railway.timetable(),
                new Situation(
                        new Restrictions(railway.network(), hazards(options.bufferMetres()), options.rules()),
                        trips.capacity(at),
                        List.of(),
                        List.of(),
                        now,
                        options.marginSeconds(),
                        Map.of()),
                options.horizon(),
                new Fleet.Knowledge(
                        new LiveTrains(trips, running.reports(), now),
                        running.earlier(),
                        running.pins().stream()
                                .collect(Collectors.toMap(Pin::getTrainId, Pin::getPlaceId, (first, last) -> last)),
                        options.silenceSeconds(),
                        options.steadyMetres()));
    }

    private TrackHazards hazards(int bufferMetres) {
        Buffered last = buffered;
        if (bufferMetres != 0 && bufferMetres != last.metres) {
            Network network = railway.network();
            last = new Buffered(
                    bufferMetres, new TrackHazards(network, Buffers.around(forecasts, bufferMetres, network.bounds())));
            buffered = last;
        }
        return bufferMetres == 0 ? hazards : last.hazards;
    }

    /**
     * The plan's message, with a walk to shelter for each stopped train.
     *
     * @param notices what else is known to be amiss with the inputs
     * @param shelters throws a {@link TaihiException} where it cannot answer; the plan then says so
     */
    public GetPlanResponse.Builder report(
            Planned planned, List<Notice> notices, Function<FindRoutesRequest, FindRoutesResponse> shelters) {
        Plan plan = planned.plan;
        Instant at = Instant.ofEpochMilli(Math.round(plan.situation().now() * 1000));
        OrderMessages messages = new OrderMessages(planned, railway.zone());
        List<TrainOrder> orders = messages.mostUrgentFirst();
        GetPlanResponse.Builder response = GetPlanResponse.newBuilder()
                .setAt(Values.timestamp(at))
                .setZone(railway.zone().getId())
                .setPolicy(PlanOptions.message(planned.options.policy()))
                .setMethod(PlanOptions.message(planned.options.method()))
                .setOptimal(plan.optimal())
                .setVerified(plan.breaches().isEmpty())
                .addAllTrains(orders)
                .addAllViolations(
                        plan.breaches().stream().map(OrderMessages::violation).toList())
                .addAllWarnings(Warnings.of(planned, orders, messages.pins()))
                .addAllNotices(Notices.about(forecasts, at))
                .addAllNotices(PlanNotices.of(plan, orders, forecasts));
        messages.firstHit().ifPresent(response::setFirstHit);
        if (railway.badTrips() > 0) {
            response.addNotices(Notices.of(
                    NoticeCode.NOTICE_CODE_TRIPS_LEFT_OUT,
                    "Trips that could not be read from the timetable, and have no orders: " + railway.badTrips()
                            + "."));
        }
        addWalks(response, shelters);
        response.addAllNotices(notices);
        double heard = planned.fleet.live().lastHeard().orElse(Double.POSITIVE_INFINITY);
        if (heard < plan.situation().now() - planned.options.silenceSeconds()
                && orders.stream()
                        .anyMatch(order -> order.getTracking() == taihi.stopplanner.v1.Tracking.TRACKING_SILENT)
                && notices.stream().noneMatch(notice -> notice.getInput().equals(PlanNotices.REALTIME))) {
            response.addNotices(PlanNotices.realtimeLost(Seconds.toInstant(heard)));
        }
        return PlanNotices.graded(response);
    }

    private static void addWalks(
            GetPlanResponse.Builder response, Function<FindRoutesRequest, FindRoutesResponse> shelters) {
        int[] stopped = IntStream.range(0, response.getTrainsCount())
                .filter(i -> response.getTrains(i).hasArriveAt())
                .toArray();
        if (stopped.length == 0) {
            return;
        }
        FindRoutesRequest.Builder request = FindRoutesRequest.newBuilder();
        IntStream.of(stopped)
                .mapToObj(response::getTrains)
                .forEach(order ->
                        request.addRoutesBuilder().setFrom(order.getPlace()).setAt(order.getArriveAt()));
        try {
            FindRoutesResponse walks = shelters.apply(request.build());
            for (int i = 0; i < stopped.length; i++) {
                response.setTrains(
                        stopped[i], response.getTrains(stopped[i]).toBuilder().setEvacuation(walks.getRoutes(i)));
            }
        } catch (TaihiException e) {
            response.addNotices(Notices.of(
                    NoticeCode.NOTICE_CODE_NO_EVACUATION, "There are no routes to shelter: " + e.getMessage() + "."));
        }
    }
}
