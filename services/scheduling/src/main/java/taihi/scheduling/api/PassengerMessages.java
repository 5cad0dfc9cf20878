package taihi.scheduling.api;

import static taihi.scheduling.engine.day.Events.arrival;
import static taihi.scheduling.engine.day.Events.departure;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import taihi.platform.wire.Values;
import taihi.railway.passenger.Group;
import taihi.scheduling.engine.day.ServiceDay;
import taihi.scheduling.engine.day.Times;
import taihi.scheduling.engine.journey.Journeys;
import taihi.scheduling.engine.load.Loading;
import taihi.scheduling.engine.load.Loss;
import taihi.scheduling.v1.GroupJourney;
import taihi.scheduling.v1.PassengerLoss;
import taihi.scheduling.v1.SectionLoad;

/** Losses, loads and journeys as messages. */
final class PassengerMessages {
    private PassengerMessages() {}

    static double people(double count) {
        return Math.round(count * 1e6) / 1e6;
    }

    static double yen(double amount) {
        return Math.rint(amount * 100) / 100 + 0.0;
    }

    static PassengerLoss loss(Loading loading) {
        Loss loss = loading.loss();
        return PassengerLoss.newBuilder()
                .setTimeYen(yen(loss.timeYen()))
                .setCrowdingYen(yen(loss.crowdingYen()))
                .setTransferYen(yen(loss.transferYen()))
                .setStrandedYen(yen(loss.strandedYen()))
                .setTotalYen(yen(loss.totalYen()))
                .setPassengers(loss.passengers())
                .setArrived(loss.arrived())
                .setStranded(loss.stranded())
                .setTransfers(loss.transfers())
                .setLeftBehind(people(loss.leftBehind()))
                .build();
    }

    static List<SectionLoad> sections(ServiceDay day, Loading loading) {
        Map<Integer, SectionLoad.Builder> byLeg = new TreeMap<>();
        for (int visit = 0; visit < day.visitCount(); visit++) {
            double load = loading.load(visit);
            if (load > 0) {
                SectionLoad.Builder section =
                        byLeg.computeIfAbsent(day.legIndex(visit), unused -> SectionLoad.newBuilder());
                section.setFromStop(day.station(visit).id())
                        .setToStop(day.station(visit + 1).id());
                section.setPassengers(people(section.getPassengers() + load));
                if (load > section.getPeakLoad()) {
                    section.setPeakLoad(load).setPeakTrain(day.run(visit).name());
                }
            }
        }
        return byLeg.values().stream().map(SectionLoad.Builder::build).toList();
    }

    static GroupJourney journey(Group group, Loading loading, ServiceDay day, Times times) {
        int start = (group.startSeconds() + group.endSeconds()) / 2;
        GroupJourney.Builder journey =
                GroupJourney.newBuilder().setGroupId(group.id()).setStartAt(Values.timestamp(day.instant(start)));
        loading.demand().destination(group).ifPresent(destination -> {
            for (Journeys.Ride ride : loading.journeys().from(loading.demand().origin(group), start, destination)) {
                journey.addRidesBuilder()
                        .setTrain(day.run(ride.fromVisit()).name())
                        .setFromStop(day.station(ride.fromVisit()).id())
                        .setDepartAt(Values.timestamp(day.instant(times.time(departure(ride.fromVisit())))))
                        .setInferred(NextWorkings.isRideInferred(day, ride.fromVisit(), ride.toVisit()))
                        .setToStop(day.station(ride.toVisit()).id())
                        .setArriveAt(Values.timestamp(day.instant(times.time(arrival(ride.toVisit())))));
            }
            journey.setStranded(journey.getRidesCount() == 0);
        });
        return journey.build();
    }
}
