package taihi.scheduling.api;

import static taihi.scheduling.engine.day.Events.NONE;

import java.util.List;
import java.util.Locale;
import taihi.common.v1.NoticeCode;
import taihi.formats.gtfs.Translations;
import taihi.platform.wire.Notices;
import taihi.platform.wire.Values;
import taihi.railway.hazard.TrackHazards;
import taihi.scheduling.engine.day.ServiceDay;
import taihi.scheduling.engine.typhoon.TyphoonPlanner;
import taihi.scheduling.engine.typhoon.check.PriceChecker;
import taihi.scheduling.engine.typhoon.check.StormChecker;
import taihi.scheduling.engine.typhoon.cost.JourneyCosts;
import taihi.scheduling.engine.typhoon.cost.Travellers;
import taihi.scheduling.engine.typhoon.day.Storm;
import taihi.scheduling.engine.typhoon.day.StormPlan;
import taihi.scheduling.engine.typhoon.report.Caught;
import taihi.scheduling.engine.typhoon.report.Stoppages;
import taihi.scheduling.v1.EarlierStorm;
import taihi.scheduling.v1.PlanFigures;
import taihi.scheduling.v1.Suspension;
import taihi.scheduling.v1.TyphoonPlan;

/** Checks a plan, and puts it in a message beside today's two and what an earlier storm would do to it. */
final class TyphoonReport {
    private static final int MOST_VIOLATIONS = 20;

    private final TyphoonSettings settings;
    private final TrackHazards hazards;
    private final Travellers travellers;
    private final JourneyCosts costs;
    private final TyphoonPlanner.Result result;
    private final ServiceDay day;
    private final TyphoonPlan.Builder message = TyphoonPlan.newBuilder();

    TyphoonReport(
            TyphoonSettings settings,
            TrackHazards hazards,
            Travellers travellers,
            JourneyCosts costs,
            TyphoonPlanner.Result result) {
        this.settings = settings;
        this.hazards = hazards;
        this.travellers = travellers;
        this.costs = costs;
        this.result = result;
        day = result.day().day();
    }

    TyphoonPlan.Builder message(Translations names) {
        TyphoonPlanner.Standing standing = result.standing();
        message.setDate(day.date().toString())
                .setZone(day.schedule().railway().zone().getId())
                .setObjective(standing.objective())
                .setOptimal(standing.isOptimal())
                .setBound(standing.isOptimal() ? standing.objective() : standing.bound())
                .setGap(standing.isOptimal() ? 0 : 1 - standing.bound() / standing.objective())
                .setWork(standing.work());
        TyphoonPassengers ours = on(result.plan());
        double[] loads = ours.loads();
        message.setFigures(ours.figures())
                .addAllTrips(ours.trains().trips(loads))
                .addAllCancelledTrains(ours.trains().cancelled())
                .addAllGroups(ours.groups())
                .addAllOverloads(ours.overloads(loads, settings.capacity()))
                .addAllLastTrains(ours.lastTrains());
        settings.earlierMinutes().forEach(minutes -> addEarlier(minutes, ours.trains()));
        message.setEndAtLastSafe(on(result.baselines().endAtLastSafe()).figures())
                .setCancelUnfinished(on(result.baselines().cancelUnfinished()).figures());
        addSuspensions(names, ours.trains());
        check();
        return message;
    }

    private TyphoonPassengers on(StormPlan plan) {
        return new TyphoonPassengers(result.day(), travellers, costs, plan);
    }

    private void addEarlier(int minutes, TyphoonTrains trains) {
        Caught caught = Caught.by(
                new Storm(day, hazards, settings.rules().operating(), 60 * minutes), result.day(), result.plan());
        PlanFigures figures = on(caught.remains()).figures();
        EarlierStorm.Builder earlier = message.addIfEarlierBuilder()
                .setMinutes(minutes)
                .setObjective(figures.getObjective())
                .setStranded(figures.getStranded());
        caught.trains()
                .forEach(meeting -> earlier.addCaughtBuilder()
                        .setTrain(trains.name(meeting.visit()))
                        .setStopId(trains.stop(meeting.visit()))
                        .setNextStopId(meeting.moving() ? trains.stop(meeting.visit() + 1) : "")
                        .setAt(trains.at(meeting.time())));
    }

    private void addSuspensions(Translations names, TyphoonTrains trains) {
        List<Stoppages.Stoppage> stoppages = Stoppages.of(result.day(), result.plan());
        for (Stoppages.Stoppage stoppage : stoppages) {
            Suspension.Builder suspension = message.addSuspensionsBuilder()
                    .setFromStop(stoppage.from().id())
                    .setToStop(stoppage.to().id())
                    .addAllRouteNames(stoppage.routes());
            if (stoppage.start() != NONE) {
                suspension.setStartAt(trains.at(stoppage.start()));
            }
            if (stoppage.resumes() != NONE) {
                suspension.setResumeAt(trains.at(stoppage.resumes()));
            }
        }
        message.setNoticeEn(new PublicNotice(day, names, Locale.ENGLISH).text(stoppages, result.plan()))
                .setNoticeJa(new PublicNotice(day, names, Locale.JAPANESE).text(stoppages, result.plan()));
    }

    private void check() {
        new StormChecker(day, settings.rules(), result.plan(), hazards, 60 * settings.leadMinutes())
                .check().stream()
                        .limit(MOST_VIOLATIONS)
                        .forEach(breach ->
                                message.addViolations(day.run(breach.visit()).name() + " at "
                                        + day.station(breach.visit()).id() + " " + breach.detail() + "."));
        double price = new PriceChecker(travellers, result.plan()).total();
        if (Math.abs(price - message.getObjective()) > 1e-3 + 1e-9 * price) {
            message.addViolations("The checker prices the plan at " + Values.plain(price) + ".");
        }
        message.setVerified(message.getViolationsCount() == 0);
        if (!message.getVerified()) {
            message.addNotices(Notices.of(
                    NoticeCode.NOTICE_CODE_RULE_BROKEN, "The plan breaks a rule, and must not be used as it is."));
        }
    }
}
