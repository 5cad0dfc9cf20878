package taihi.scheduling.api;

import java.util.List;
import java.util.Optional;
import taihi.common.v1.Notice;
import taihi.platform.wire.Notices;
import taihi.scheduling.engine.day.Run;
import taihi.scheduling.engine.day.ServiceDay;
import taihi.scheduling.v1.NextWorking;

/** The links from each trip to its vehicle's next, and which of them are guesses. */
final class NextWorkings {
    private NextWorkings() {}

    /** A trip with a block_id is linked by that alone, and one without only by inference. */
    static boolean isInferred(ServiceDay day, Run run) {
        return run.trip().blockId().isEmpty() && day.nextWorking(run).isPresent();
    }

    /** Whether to stay aboard from the one visit to the other takes an inferred link. */
    static boolean isRideInferred(ServiceDay day, int fromVisit, int toVisit) {
        return day.run(fromVisit).index() != day.run(toVisit).index() && isInferred(day, day.run(fromVisit));
    }

    static Optional<NextWorking> message(ServiceDay day, Run run) {
        return day.nextWorking(run)
                .map(next -> NextWorking.newBuilder()
                        .setTrain(next.name())
                        .setThrough(day.runsThrough(run))
                        .setInferred(isInferred(day, run))
                        .build());
    }

    static Optional<Notice> notice(ServiceDay day) {
        List<Run> inferred =
                day.runs().stream().filter(run -> isInferred(day, run)).toList();
        return Notices.inferredWorkings(
                inferred.size(), inferred.stream().filter(day::runsThrough).count());
    }
}
