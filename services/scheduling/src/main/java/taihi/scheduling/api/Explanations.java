package taihi.scheduling.api;

import static taihi.scheduling.engine.day.Events.NONE;
import static taihi.scheduling.engine.day.Events.arrival;
import static taihi.scheduling.engine.day.Events.departure;
import static taihi.scheduling.engine.day.Events.isDeparture;
import static taihi.scheduling.engine.day.Events.visitOf;

import taihi.platform.wire.Values;
import taihi.scheduling.engine.day.Lateness;
import taihi.scheduling.engine.day.Run;
import taihi.scheduling.engine.day.ServiceDay;
import taihi.scheduling.engine.day.TrainNames;
import taihi.scheduling.engine.graph.Cause;
import taihi.scheduling.engine.graph.EventGraph;
import taihi.scheduling.engine.graph.Step;
import taihi.scheduling.v1.DelayCause;
import taihi.scheduling.v1.DelayStep;
import taihi.scheduling.v1.Explanation;
import taihi.scheduling.v1.WhyLate;

/** Says why trains are late. */
final class Explanations {
    private final EventGraph graph;
    private final ServiceDay day;

    Explanations(EventGraph graph) {
        this.graph = graph;
        day = graph.day();
    }

    /** What last added to the event's delay. */
    String reason(int event) {
        Step step = graph.binding(event);
        while (step.isCarried()) {
            step = graph.binding(step.earlier());
        }
        return step.cause() == Cause.PLAN ? "" : words(step);
    }

    private String words(Step step) {
        return Wording.cause(step, day) + (isInferred(step) ? " (inferred)" : "");
    }

    /** A vehicle that an edit turns short comes by the dispatcher's word, and is no guess. */
    private boolean isInferred(Step step) {
        if (step.cause() != Cause.TURNAROUND) {
            return false;
        }
        Run brings = day.run(visitOf(step.earlier()));
        return visitOf(step.earlier()) == brings.lastVisit()
                && NextWorkings.isInferred(day, brings)
                && day.nextWorking(brings).orElseThrow().firstVisit() == visitOf(step.event());
    }

    Explanation explain(WhyLate asked, TrainNames names) {
        Run run = names.run(asked.getTripId());
        int event = Lateness.worstEvent(day, graph, run);
        Explanation.Builder answer = Explanation.newBuilder().setTrain(run.name());
        if (!asked.getStopId().isEmpty()) {
            int visit = names.visit(run, asked.getStopId());
            event = graph.runsOn(visit) ? departure(visit) : arrival(visit);
        }
        if (event != NONE) {
            answer.setStopId(day.station(visitOf(event)).id());
        }
        if (event == NONE || graph.time(event) == NONE) {
            return answer.setCancelled(true).build();
        }
        graph.chain(event).stream()
                .filter(step -> !step.isCarried())
                .map(this::message)
                .forEach(answer::addSteps);
        return answer.setDelaySeconds(graph.time(event) - day.planned(event)).build();
    }

    private DelayStep message(Step step) {
        int event = step.event();
        String train = day.run(visitOf(event)).name();
        boolean waited = step.earlier() != NONE && step.cause() != Cause.SLOW_ZONE;
        return DelayStep.newBuilder()
                .setCause(DelayCause.valueOf("DELAY_CAUSE_" + step.cause()))
                .setTrain(train)
                .setStopId(day.station(visitOf(event)).id())
                .setDeparture(isDeparture(event))
                .setAt(Values.timestamp(day.instant(graph.time(event))))
                .setDelaySeconds(graph.time(event) - day.planned(event))
                .setOtherTrain(waited ? day.run(visitOf(step.earlier())).name() : "")
                .setText(train + " " + words(step))
                .setInferred(isInferred(step))
                .build();
    }
}
