package taihi.scheduling.api;

import static taihi.scheduling.engine.day.Events.NONE;
import static taihi.scheduling.engine.day.Events.departure;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import taihi.scheduling.engine.typhoon.cost.BestJourneys;
import taihi.scheduling.engine.typhoon.cost.JourneyCosts;
import taihi.scheduling.engine.typhoon.cost.Rides;
import taihi.scheduling.engine.typhoon.cost.Travellers;
import taihi.scheduling.engine.typhoon.day.StormDay;
import taihi.scheduling.engine.typhoon.day.StormPlan;
import taihi.scheduling.engine.typhoon.report.LastWays;
import taihi.scheduling.v1.GroupOutcome;
import taihi.scheduling.v1.LastTrain;
import taihi.scheduling.v1.Overload;
import taihi.scheduling.v1.PlanFigures;

/** What becomes of the passengers on one timetable, as messages. It holds until the costs are given another. */
final class TyphoonPassengers {
    private final Travellers travellers;
    private final Rides rides;
    private final JourneyCosts costs;
    private final BestJourneys journeys;
    private final StormPlan plan;
    private final TyphoonTrains trains;

    TyphoonPassengers(StormDay day, Travellers travellers, JourneyCosts costs, StormPlan plan) {
        this.travellers = travellers;
        this.costs = costs;
        this.plan = plan;
        rides = travellers.rides();
        costs.replace(plan);
        journeys = new BestJourneys(costs);
        trains = new TyphoonTrains(day, plan);
    }

    TyphoonTrains trains() {
        return trains;
    }

    PlanFigures figures() {
        double stranded = 0;
        double settled = 0;
        for (int slice = 0; slice < travellers.count(); slice++) {
            int reached = journeys.reached(slice);
            stranded += reached == NONE ? travellers.passengers(slice) : 0;
            settled += reached != NONE && reached != travellers.goal(slice).destination()
                    ? travellers.passengers(slice)
                    : 0;
        }
        return trains.figures()
                .setObjective(costs.total())
                .setPassengers(PassengerMessages.people(travellers.groups().stream()
                        .mapToDouble(group -> group.passengers())
                        .sum()))
                .setStranded(PassengerMessages.people(stranded))
                .setSettled(PassengerMessages.people(settled))
                .build();
    }

    List<GroupOutcome> groups() {
        return IntStream.range(0, travellers.groups().size())
                .mapToObj(this::group)
                .toList();
    }

    private GroupOutcome group(int number) {
        int[] slices = travellers.slicesOf(number);
        Map<Integer, List<Integer>> byReach = Arrays.stream(slices)
                .boxed()
                .collect(Collectors.groupingBy(journeys::reached, LinkedHashMap::new, Collectors.toList()));
        Map.Entry<Integer, List<Integer>> most =
                Collections.max(byReach.entrySet(), Comparator.comparingDouble(each -> share(each.getValue())));
        int middle = most.getValue().get(most.getValue().size() / 2);
        double people = travellers.groups().get(number).passengers();
        GroupOutcome.Builder group = GroupOutcome.newBuilder()
                .setGroupId(travellers.groups().get(number).id())
                .setReachedStopId(most.getKey() == NONE ? "" : station(most.getKey()))
                .setCost(Arrays.stream(slices)
                        .mapToDouble(slice -> travellers.share(slice) * costs.cost(slice))
                        .sum())
                .setPassengers(people)
                .setStranded(PassengerMessages.people(people * share(byReach.getOrDefault(NONE, List.of()))))
                .setStartAt(trains.at(travellers.time(middle)));
        for (BestJourneys.Seat seat : journeys.seats(journeys.setting(middle))) {
            group.addRidesBuilder()
                    .setTrain(trains.name(rides.boards(seat.firstRide())))
                    .setFromStop(station(rides.from(seat.firstRide())))
                    .setDepartAt(trains.at(rides.leaves(seat.firstRide(), plan)))
                    .setInferred(NextWorkings.isRideInferred(
                            rides.day(), rides.boards(seat.firstRide()), rides.boards(seat.lastRide())))
                    .setToStop(station(rides.to(seat.lastRide())))
                    .setArriveAt(trains.at(rides.arrives(seat.lastRide(), plan)));
        }
        return group.build();
    }

    private double share(List<Integer> slices) {
        return slices.stream().mapToDouble(travellers::share).sum();
    }

    private String station(int index) {
        return rides.day().network().stations().get(index).id();
    }

    /** How many are on board as the train leaves each visit where it halts. */
    double[] loads() {
        double[] byRide = journeys.loads();
        double[] byVisit = new double[rides.day().visitCount()];
        IntStream.range(0, byRide.length).forEach(ride -> byVisit[rides.boards(ride)] = byRide[ride]);
        return byVisit;
    }

    List<Overload> overloads(double[] loads, int capacity) {
        return plan.pieces().stream()
                .flatMap(piece -> IntStream.range(piece.first(), piece.last())
                        .boxed()
                        .max(Comparator.comparingDouble(visit -> loads[visit]))
                        .stream())
                .map(visit -> Overload.newBuilder()
                        .setTrain(trains.name(visit))
                        .setFromStop(trains.stop(visit))
                        .setDepartAt(trains.at(plan.time(departure(visit))))
                        .setLoad(PassengerMessages.people(loads[visit]))
                        .build())
                .filter(fullest -> fullest.getLoad() > capacity)
                .sorted(Comparator.comparingDouble(overload -> -overload.getLoad()))
                .toList();
    }

    List<LastTrain> lastTrains() {
        return LastWays.of(travellers, plan).stream().map(this::lastTrain).toList();
    }

    private LastTrain lastTrain(LastWays.LastWay way) {
        LastTrain.Builder last =
                LastTrain.newBuilder().setFromStop(station(way.from())).setToStop(station(way.to()));
        if (way.ride() != NONE) {
            last.setDepartAt(trains.at(rides.leaves(way.ride(), plan)))
                    .setArriveAt(trains.at(way.arrives()))
                    .setTrain(trains.name(rides.boards(way.ride())));
        }
        if (way.resumes() != NONE) {
            last.setResumeAt(trains.at(way.resumes()));
        }
        if (way.usuallyLeaves() != NONE) {
            last.setUsualDepartAt(trains.at(way.usuallyLeaves()));
        }
        return last.build();
    }
}
