package taihi.stopplanner.engine.plan;

import java.util.List;
import taihi.railway.timetable.Train;

/**
 * One order for each train of the situation, in the same order, and the checker's verdict.
 *
 * @param exposedByPins the trains that would be kept clear if no train were pinned
 */
public record Plan(
        Situation situation, List<Order> orders, boolean optimal, List<Breach> breaches, List<Train> exposedByPins) {}
