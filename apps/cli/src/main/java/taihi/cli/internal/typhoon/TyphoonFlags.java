package taihi.cli.internal.typhoon;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;
import taihi.cli.internal.command.Lazy;
import taihi.railway.rules.OperatingRules;
import taihi.scheduling.v1.TyphoonOptions;

/** The flags that set a typhoon plan's rules and effort. One that is not given is left to its default. */
final class TyphoonFlags {
    private final Lazy<TyphoonOptions.Builder> given = new Lazy<>(() -> TyphoonOptions.newBuilder());

    @Option(
            names = "--earlier",
            split = ",",
            paramLabel = "MINUTES",
            description = "Show the plan under a storm that comes this much earlier (default: 15,30,60).")
    List<Integer> earlier = new ArrayList<>();

    @Option(
            names = "--max-shift",
            order = 11,
            paramLabel = "MINUTES",
            description = "How far any call may move, earlier or later (default: 30).")
    void maxShift(int minutes) {
        given.get().setMaxShiftMinutes(minutes);
    }

    @Option(
            names = "--headway",
            order = 12,
            paramLabel = "SECONDS",
            description =
                    "The least time between two trains on one track (default: " + OperatingRules.HEADWAY_SECONDS + ").")
    void headway(int seconds) {
        given.get().setHeadwaySeconds(seconds);
    }

    @Option(
            names = "--platform-gap",
            order = 13,
            paramLabel = "SECONDS",
            description = "From one train leaving a platform to the next arriving (default: "
                    + OperatingRules.PLATFORM_GAP_SECONDS + ").")
    void platformGap(int seconds) {
        given.get().setPlatformGapSeconds(seconds);
    }

    @Option(
            names = "--turnaround",
            order = 14,
            paramLabel = "SECONDS",
            description =
                    "The least time in which a train turns back (default: " + OperatingRules.TURNAROUND_SECONDS + ").")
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
            names = "--transfer",
            order = 15,
            paramLabel = "SECONDS",
            description = "The least time for a change of trains (default: 300).")
    void transfer(int seconds) {
        given.get().setTransferSeconds(seconds);
    }

    @Option(
            names = "--walk",
            order = 16,
            paramLabel = "METRES",
            description = "How far people walk between stations of different lines (default: 400).")
    void walk(int metres) {
        given.get().setWalkMetres(metres);
    }

    @Option(
            names = "--origin-wait-weight",
            order = 17,
            paramLabel = "WEIGHT",
            description = "What a second of waiting for the first train costs (default: 2).")
    void originWaitWeight(double weight) {
        given.get().setOriginWaitWeight(weight);
    }

    @Option(
            names = "--slice",
            order = 18,
            paramLabel = "SECONDS",
            description = "A group that comes over a span is taken in slices this long (default: 300).")
    void slice(int seconds) {
        given.get().setSliceSeconds(seconds);
    }

    @Option(
            names = "--capacity",
            order = 19,
            paramLabel = "PEOPLE",
            description = "A train with more on board is reported as overloaded (default: 1000).")
    void capacity(int people) {
        given.get().setCapacity(people);
    }

    @Option(
            names = "--lead",
            order = 20,
            paramLabel = "MINUTES",
            description = "Plan as if the storm came this much earlier (default: 0).")
    void lead(int minutes) {
        given.get().setLeadMinutes(minutes);
    }

    @Option(
            names = "--time-limit",
            order = 21,
            paramLabel = "SECONDS",
            description = "How long to take, of which the search gets most (default: 60).")
    void timeLimit(double seconds) {
        given.get().setTimeLimitSeconds(seconds);
    }

    @Option(
            names = "--work-limit",
            order = 22,
            paramLabel = "MOVES",
            description = "How many changes to try (default: no limit).")
    void workLimit(long moves) {
        given.get().setWorkLimit(moves);
    }

    @Option(
            names = "--seed",
            order = 23,
            paramLabel = "NUMBER",
            description = "With the same work limit, one seed gives one plan (default: 1).")
    void seed(long number) {
        given.get().setSeed(number);
    }

    TyphoonOptions options() {
        return given.get().clone().addAllEarlierMinutes(earlier).build();
    }
}
