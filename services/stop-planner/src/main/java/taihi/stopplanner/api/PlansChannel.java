package taihi.stopplanner.api;

import static java.util.Objects.requireNonNull;

import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.operators.multi.processors.UnicastProcessor;
import io.smallrye.reactive.messaging.kafka.Record;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import org.eclipse.microprofile.reactive.messaging.Outgoing;
import org.jspecify.annotations.Nullable;
import taihi.platform.runtime.Workers;
import taihi.platform.wire.Values;
import taihi.stopplanner.v1.GetPlanResponse;
import taihi.stopplanner.v1.OrderChange;
import taihi.stopplanner.v1.PlanWarning;
import taihi.stopplanner.v1.TrainOrder;

/**
 * Sends each revision out on the messaging channel, as one message for each line: a large city's plan would not fit
 * in one. A broker that is behind gets the latest revision, and misses those in between.
 */
@Singleton
public class PlansChannel {
    private final UnicastProcessor<Long> revisions = UnicastProcessor.create();
    private final AtomicReference<@Nullable GetPlanResponse> unsent = new AtomicReference<>();
    private final ScheduledExecutorService worker = Workers.single("plans-channel");
    private long offered;
    private Set<String> linesSent = Set.of();

    synchronized void offer(GetPlanResponse plan) {
        if (plan.getRevision() > offered) {
            offered = plan.getRevision();
            if (unsent.getAndSet(plan) == null) {
                revisions.onNext(offered);
            }
        }
    }

    @Outgoing("plans")
    Multi<Record<String, String>> plans() {
        return revisions
                .emitOn(worker)
                .onItem()
                .transformToMultiAndConcatenate(
                        revision -> Multi.createFrom().iterable(byLine(requireNonNull(unsent.getAndSet(null)))));
    }

    /** A line whose last train has gone is sent once more, empty. So is the line "" where there are no trains. */
    private List<Record<String, String>> byLine(GetPlanResponse plan) {
        Map<String, List<TrainOrder>> lines = plan.getTrainsList().stream()
                .collect(Collectors.groupingBy(TrainOrder::getRouteName, TreeMap::new, Collectors.toList()));
        Set<String> running = Set.copyOf(lines.keySet());
        (running.isEmpty() && linesSent.isEmpty() ? Set.of("") : linesSent)
                .forEach(line -> lines.putIfAbsent(line, List.of()));
        linesSent = running;
        Map<String, OrderChange> changes =
                plan.getChangesList().stream().collect(Collectors.toMap(OrderChange::getTrainId, change -> change));
        GetPlanResponse common =
                plan.toBuilder().clearTrains().clearChanges().clearWarnings().build();
        List<Record<String, String>> messages = new ArrayList<>();
        lines.forEach((line, trains) -> {
            Set<String> ids = trains.stream().map(TrainOrder::getTrainId).collect(Collectors.toSet());
            GetPlanResponse.Builder part = common.toBuilder().addAllTrains(trains);
            trains.stream()
                    .map(train -> changes.get(train.getTrainId()))
                    .filter(Objects::nonNull)
                    .forEach(part::addChanges);
            for (PlanWarning warning : plan.getWarningsList()) {
                List<String> own =
                        warning.getTrainIdsList().stream().filter(ids::contains).toList();
                if (!own.isEmpty() || warning.getTrainIdsCount() == 0) {
                    part.addWarnings(warning.toBuilder().clearTrainIds().addAllTrainIds(own));
                }
            }
            messages.add(Record.of(line, Values.json(part.build())));
        });
        return messages;
    }
}
