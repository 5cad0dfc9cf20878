package taihi.cli.internal.timetable;

import picocli.CommandLine.Option;
import taihi.cli.internal.command.Lazy;
import taihi.platform.wire.Values;
import taihi.railway.rules.OperatingRules;
import taihi.scheduling.v1.Assumptions;

/** The flags that say how trains and passengers behave. One that is not given is left to its default. */
final class AssumptionFlags {
    private final Lazy<Assumptions.Builder> given = new Lazy<>(() -> Assumptions.newBuilder());

    @Option(
            names = "--headway",
            order = 11,
            paramLabel = "SECONDS",
            description =
                    "The least time between two trains on one track (default: " + OperatingRules.HEADWAY_SECONDS + ").")
    void headway(int seconds) {
        given.get().setHeadwaySeconds(seconds);
    }

    @Option(
            names = "--platform-gap",
            order = 12,
            paramLabel = "SECONDS",
            description = "From one train leaving a platform to the next arriving (default: "
                    + OperatingRules.PLATFORM_GAP_SECONDS + ").")
    void platformGap(int seconds) {
        given.get().setPlatformGapSeconds(seconds);
    }

    @Option(
            names = "--turnaround",
            order = 13,
            paramLabel = "SECONDS",
            description = "From a vehicle's arrival to its next departure (default: "
                    + OperatingRules.TURNAROUND_SECONDS + ").")
    void turnaround(int seconds) {
        given.get().setTurnaroundSeconds(seconds);
    }

    @Option(
            names = "--length",
            order = 14,
            paramLabel = "METRES",
            description = "The length of a train (default: " + OperatingRules.TRAIN_METRES + ").")
    void length(int metres) {
        given.get().setLengthMetres(metres);
    }

    @Option(
            names = "--recovery",
            order = 14,
            paramLabel = "PERCENT",
            description = "How much of its running and dwell times a late train makes up (default: 0).")
    void recovery(int percent) {
        given.get().setRecoveryPercent(percent);
    }

    @Option(
            names = "--capacity",
            order = 15,
            paramLabel = "PEOPLE",
            description = "A train's rated capacity (default: 1000).")
    void capacity(int people) {
        given.get().setCapacity(people);
    }

    @Option(
            names = "--full-at",
            order = 16,
            paramLabel = "RATIO",
            description = "The multiple of the capacity at which people are left behind (default: 2).")
    void fullAt(double ratio) {
        given.get().setFullAt(ratio);
    }

    @Option(
            names = "--slice",
            order = 17,
            paramLabel = "SECONDS",
            description = "Those who come within one slice queue together (default: 300).")
    void slice(int seconds) {
        given.get().setSliceSeconds(seconds);
    }

    @Option(
            names = "--transfer",
            order = 18,
            paramLabel = "SECONDS",
            description = "The least time for a change, where transfers.txt does not say (default: 60).")
    void transfer(int seconds) {
        given.get().setTransferSeconds(seconds);
    }

    @Option(
            names = "--walk",
            order = 19,
            paramLabel = "METRES",
            description = "How far people walk between stations of different lines (default: 400).")
    void walk(int metres) {
        given.get().setWalkMetres(metres);
    }

    @Option(
            names = "--yen-per-minute",
            order = 20,
            paramLabel = "YEN",
            description = "What a passenger's minute is worth (default: 50).")
    void yenPerMinute(double yen) {
        given.get().setYenPerMinute(yen);
    }

    @Option(
            names = "--crowding",
            order = 21,
            paramLabel = "LOAD:EXTRA,...",
            description = "The extra minutes felt each minute, by load over capacity, such as 0:0,1:0.03,2:0.16.")
    void crowding(String curve) {
        for (String point : curve.split(",", -1)) {
            int colon = point.indexOf(':');
            given.get()
                    .addCrowdingBuilder()
                    .setLoad(Values.number("--crowding's load", point.substring(0, Math.max(0, colon))))
                    .setExtra(Values.number("--crowding's extra minutes", point.substring(colon + 1)));
        }
    }

    Assumptions assumptions() {
        return given.get().build();
    }
}
