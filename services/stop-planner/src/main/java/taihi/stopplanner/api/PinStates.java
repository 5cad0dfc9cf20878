package taihi.stopplanner.api;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import taihi.railway.network.Leg;
import taihi.railway.network.Section;
import taihi.railway.timetable.Train;
import taihi.stopplanner.engine.live.Vehicle;
import taihi.stopplanner.engine.plan.Order;
import taihi.stopplanner.engine.plan.Particulars;
import taihi.stopplanner.engine.plan.Plan;
import taihi.stopplanner.v1.Pin;
import taihi.stopplanner.v1.PinState;
import taihi.stopplanner.v1.PlanWarning;
import taihi.stopplanner.v1.WarningCode;

/** What a plan makes of each pin. */
final class PinStates {
    private final Map<String, Pin> byTrain = new TreeMap<>();
    private final List<PlanWarning> warnings = new ArrayList<>();

    PinStates(Outlook.Planned planned) {
        Map<String, Pin> pins = new HashMap<>();
        planned.pins().forEach(pin -> pins.put(pin.getTrainId(), pin));
        for (int i = 0; i < planned.plan().orders().size() && !pins.isEmpty(); i++) {
            for (Vehicle.Part part : planned.fleet().vehicles().get(i).parts()) {
                Pin pin = pins.get(part.trip().train().id());
                if (pin != null) {
                    byTrain.put(
                            pin.getTrainId(),
                            pin.toBuilder()
                                    .setState(state(
                                            planned.plan(),
                                            planned.plan().orders().get(i),
                                            pin))
                                    .build());
                }
            }
        }
    }

    Optional<Pin> of(String trainId) {
        return Optional.ofNullable(byTrain.get(trainId));
    }

    List<PlanWarning> warnings() {
        return warnings;
    }

    private PinState state(Plan plan, Order order, Pin pin) {
        Particulars known = plan.situation().of(order.train());
        String name = "The pin of " + order.train().tripId() + " at " + pin.getPlaceId();
        if (order.tooClose()
                || order.stand()
                        .filter(stand -> known.isPinnedAt(stand.site().chainage()))
                        .isEmpty()) {
            if (!order.train().hasStarted(plan.situation().now())) {
                return PinState.PIN_STATE_WAITING;
            }
            String cause = known.pin().isEmpty()
                    ? "the train has passed it"
                    : "the train cannot brake for it, or a hazard or another train is in the way";
            warn(
                    WarningCode.WARNING_CODE_PIN_NOT_KEPT,
                    name + " cannot be kept: " + cause + ".",
                    List.of(pin.getTrainId()));
            return PinState.PIN_STATE_NOT_KEPT;
        }
        List<Train> others = plan.exposedByPins().stream()
                .filter(train -> !train.equals(order.train()) && sharesTrack(train, order.train()))
                .toList();
        List<String> causes = new ArrayList<>();
        order.exposure()
                .or(order::left)
                .ifPresentOrElse(
                        meeting -> causes.add(meeting.window().kind().word() + " will reach the train"), () -> {
                            if (order.exposed()) {
                                causes.add("stopping is forbidden there");
                            }
                        });
        if (!others.isEmpty()) {
            causes.add(
                    "it leaves " + others.stream().map(Train::tripId).collect(Collectors.joining(", ")) + " exposed");
        }
        if (causes.isEmpty()) {
            return PinState.PIN_STATE_KEPT;
        }
        warn(
                WarningCode.WARNING_CODE_PIN_UNSAFE,
                name + " is unsafe: " + String.join(", and ", causes) + ".",
                Stream.concat(Stream.of(pin.getTrainId()), others.stream().map(Train::id))
                        .toList());
        return PinState.PIN_STATE_UNSAFE;
    }

    private static boolean sharesTrack(Train one, Train other) {
        Set<Section> sections = one.course().legs().stream().map(Leg::section).collect(Collectors.toSet());
        return other.course().legs().stream().map(Leg::section).anyMatch(sections::contains);
    }

    private void warn(WarningCode code, String message, List<String> trainIds) {
        warnings.add(PlanWarning.newBuilder()
                .setCode(code)
                .setMessage(message)
                .addAllTrainIds(trainIds)
                .build());
    }
}
