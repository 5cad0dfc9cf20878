package taihi.cli.internal.timetable;

import com.google.protobuf.Timestamp;
import java.io.PrintWriter;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import taihi.cli.internal.text.TextTable;
import taihi.cli.internal.text.TimeText;
import taihi.common.v1.Notice;
import taihi.platform.wire.Values;
import taihi.scheduling.v1.DaySummary;
import taihi.scheduling.v1.Explanation;
import taihi.scheduling.v1.GroupJourney;
import taihi.scheduling.v1.JourneyRide;
import taihi.scheduling.v1.NextWorking;
import taihi.scheduling.v1.PassengerLoss;
import taihi.scheduling.v1.SectionLoad;
import taihi.scheduling.v1.TimedCall;
import taihi.scheduling.v1.TimedTrip;

/** A forecast day for a terminal. */
public final class DayText {
    private static final int MOST_TRAINS = 40;

    private final DaySummary summary;
    private final PrintWriter out;
    private final TimeText times;
    private final Timestamp noon;

    public DayText(DaySummary summary, PrintWriter out) {
        this.summary = summary;
        this.out = out;
        ZoneId zone = ZoneId.of(summary.getZone());
        times = new TimeText(zone);
        noon = Values.timestamp(LocalDate.parse(summary.getDate())
                .atTime(LocalTime.NOON)
                .atZone(zone)
                .toInstant());
    }

    static String figures(DaySummary day) {
        if (day.getLateTrains() + day.getCancelledTrains() == 0) {
            return "all " + day.getTrains() + " trains run as planned";
        }
        return day.getLateTrains() + " of " + day.getTrains() + " trains late"
                + (day.getLateTrains() == 0 ? "" : ", by up to " + minutes(day.getWorstDelaySeconds()))
                + (day.getCancelledTrains() == 0
                        ? ""
                        : "; " + day.getCancelledTrains() + " cancelled whole or in part");
    }

    public static String whole(double amount) {
        return String.format(Locale.ROOT, "%,d", Math.round(amount));
    }

    public static String minutes(double seconds) {
        long all = Math.round(seconds);
        return all < 60
                ? all + " s"
                : whole(Math.floor(all / 60.0)) + " min" + (all % 60 == 0 ? "" : " " + all % 60 + " s");
    }

    /** Empty for a train that has none. */
    public static String next(NextWorking next) {
        return next(next.getTrain(), next.getThrough(), next.getInferred());
    }

    public static String next(String train, boolean through, boolean inferred) {
        return (through ? "through as " : "") + train + (inferred ? " (inferred)" : "");
    }

    /** The trains that do not run as planned, the worst first. */
    void trains(List<TimedTrip> trips) {
        out.println(summary.getDate() + ": " + figures(summary) + ".");
        List<TimedTrip> changed = trips.stream()
                .filter(trip -> trip.getDelaySeconds() > 0 || !change(trip).isEmpty())
                .sorted(Comparator.comparing((TimedTrip trip) -> change(trip).isEmpty())
                        .thenComparingInt(trip -> -trip.getDelaySeconds()))
                .toList();
        TextTable table = new TextTable("Train", "Route", "Ends", "Late", "Change", "Next trip", "Because it");
        for (TimedTrip trip : changed.subList(0, Math.min(changed.size(), MOST_TRAINS))) {
            String ends = trip.getCallsList().stream()
                    .reduce((first, second) -> second)
                    .map(call -> call.getStopId() + " " + times.near(call.getArriveAt(), noon))
                    .orElse("");
            table.row(
                    trip.getTrain(),
                    trip.getRouteName(),
                    ends,
                    trip.getDelaySeconds() == 0 ? "" : minutes(trip.getDelaySeconds()),
                    change(trip),
                    next(trip.getNext()),
                    trip.getReason());
        }
        table.print(out);
        if (changed.size() > MOST_TRAINS) {
            out.println("... and " + (changed.size() - MOST_TRAINS) + " more; --json gives every call of every train.");
        }
    }

    private static String change(TimedTrip trip) {
        List<String> changes = new ArrayList<>();
        List<TimedCall> calls = trip.getCallsList();
        for (int i = 0; i < calls.size(); i++) {
            if (calls.get(i).getEndsShort()) {
                changes.add(
                        i + 1 == calls.size()
                                ? "ends short"
                                : "no service " + calls.get(i).getStopId() + " to "
                                        + calls.get(i + 1).getStopId());
            }
        }
        if (trip.getCancelled()) {
            changes.add("cancelled");
        } else if (changes.isEmpty() && trip.getSkippedStopIdsCount() > 0) {
            changes.add("starts at " + calls.get(0).getStopId());
        }
        if (trip.getNeedsVehicle()) {
            changes.add("needs a spare vehicle");
        }
        return String.join(", ", changes);
    }

    void losses(List<String> names, List<PassengerLoss> losses, List<SectionLoad> sections) {
        out.println();
        out.println("What " + whole(losses.get(0).getPassengers()) + " passengers lose, in yen:");
        TextTable table =
                new TextTable("", "Time", "Crowding", "Transfers", "Stranding", "Total", "Left behind", "Stranded");
        for (int i = 0; i < names.size(); i++) {
            PassengerLoss loss = losses.get(i);
            table.row(
                    names.get(i),
                    whole(loss.getTimeYen()),
                    whole(loss.getCrowdingYen()),
                    whole(loss.getTransferYen()),
                    whole(loss.getStrandedYen()),
                    whole(loss.getTotalYen()),
                    whole(loss.getLeftBehind()),
                    whole(loss.getStranded()));
        }
        table.print(out);
        sections.stream()
                .max(Comparator.comparingDouble(SectionLoad::getPeakLoad))
                .ifPresent(most -> out.println(TextTable.printable(
                        "The fullest train is " + most.getPeakTrain() + ", with " + whole(most.getPeakLoad()) + " from "
                                + most.getFromStop() + " to " + most.getToStop() + ".")));
    }

    void ending(List<GroupJourney> journeys, List<Explanation> explanations, List<Notice> notices) {
        if (!journeys.isEmpty()) {
            out.println();
            TextTable table = new TextTable("Group", "Comes", "Journey");
            journeys.forEach(journey -> table.row(
                    journey.getGroupId(),
                    times.near(journey.getStartAt(), noon),
                    rides(journey.getRidesList(), journey.getStranded())));
            table.print(out);
        }
        explanations.forEach(this::explain);
        TextTable.printNotices(notices, out);
    }

    /** Without its date where that is the service day's. */
    public String time(Timestamp time) {
        return times.near(time, noon);
    }

    public String rides(List<JourneyRide> rides, boolean stranded) {
        if (rides.isEmpty()) {
            return stranded ? "stranded" : "on foot";
        }
        return rides.stream()
                .map(ride -> ride.getTrain() + " " + ride.getFromStop() + " " + times.near(ride.getDepartAt(), noon)
                        + " to " + ride.getToStop() + " " + times.near(ride.getArriveAt(), noon)
                        + (ride.getInferred() ? " (through run inferred)" : ""))
                .collect(Collectors.joining(", "));
    }

    private void explain(Explanation why) {
        String state = why.getCancelled()
                ? "cancelled."
                : why.getDelaySeconds() == 0
                        ? "on time."
                        : minutes(why.getDelaySeconds()) + " late at " + why.getStopId() + ":";
        out.println();
        out.println(TextTable.printable(why.getTrain() + " is " + state));
        TextTable table = new TextTable("At", "Late", "Because");
        why.getStepsList()
                .forEach(step ->
                        table.row(times.near(step.getAt(), noon), minutes(step.getDelaySeconds()), step.getText()));
        table.print(out);
    }
}
