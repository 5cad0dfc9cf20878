package taihi.cli.internal.timetable;

import com.google.protobuf.Timestamp;
import java.util.ArrayList;
import java.util.List;
import java.util.Stack;
import java.util.function.Function;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import taihi.platform.wire.Values;
import taihi.scheduling.v1.CancelEdit;
import taihi.scheduling.v1.HoldEdit;
import taihi.scheduling.v1.TrainEdit;
import taihi.scheduling.v1.WhyLate;

/** The flags that edit trains or ask about them. Each takes several words, and their order on the command line counts. */
final class EditFlags {
    /** One flag with the words after it. */
    record Words(String flag, List<String> words) {
        String word(int index) {
            return index < words.size() ? words.get(index) : "";
        }
    }

    /** Takes the words up to the next flag. Ids may hold any punctuation, so no separator would do. */
    static final class Reader implements CommandLine.IParameterConsumer {
        @Override
        public void consumeParameters(Stack<String> args, ArgSpec option, CommandSpec command) {
            List<String> words = new ArrayList<>();
            while (!args.isEmpty()
                    && !args.peek().startsWith("--")
                    && !command.optionsMap().containsKey(args.peek())) {
                words.add(args.pop());
            }
            String flag = ((OptionSpec) option).longestName();
            if (!option.arity().contains(words.size())) {
                throw new CommandLine.ParameterException(
                        command.commandLine(), flag + " takes " + option.paramLabel() + ", as separate words");
            }
            option.setValue(List.of(new Words(flag, words)));
        }
    }

    private final List<Words> given = new ArrayList<>();

    @Option(
            names = "--delay",
            order = 1,
            arity = "3",
            paramLabel = "TRIP STOP SECONDS",
            hideParamSyntax = true,
            parameterConsumer = Reader.class,
            description = "The train leaves no sooner than planned plus this.")
    void delay(List<Words> words) {
        given.addAll(words);
    }

    @Option(
            names = "--hold",
            order = 2,
            arity = "3",
            paramLabel = "TRIP STOP SECONDS|TIME",
            hideParamSyntax = true,
            parameterConsumer = Reader.class,
            description = "Keep it at the stop this much longer, or until then.")
    void hold(List<Words> words) {
        given.addAll(words);
    }

    @Option(
            names = "--swap",
            order = 3,
            arity = "3",
            paramLabel = "TRIP STOP OTHER",
            hideParamSyntax = true,
            parameterConsumer = Reader.class,
            description = "The two trains change order from the stop on.")
    void swap(List<Words> words) {
        given.addAll(words);
    }

    @Option(
            names = "--change-platform",
            order = 4,
            arity = "3",
            paramLabel = "TRIP STOP NUMBER",
            hideParamSyntax = true,
            parameterConsumer = Reader.class,
            description = "Use another of the tracks for its direction, from 1.")
    void changePlatform(List<Words> words) {
        given.addAll(words);
    }

    @Option(
            names = "--cancel",
            order = 5,
            arity = "1..2",
            paramLabel = "TRIP [STOP]",
            hideParamSyntax = true,
            parameterConsumer = Reader.class,
            description = "Cancel the trip, or its part from the stop on.")
    void cancel(List<Words> words) {
        given.addAll(words);
    }

    @Option(
            names = "--turn-short",
            order = 6,
            arity = "2..4",
            paramLabel = "TRIP STOP [RETURN [FAR_STOP]]",
            hideParamSyntax = true,
            parameterConsumer = Reader.class,
            description =
                    "Reverse at the stop, to work the vehicle's next trip or RETURN. With FAR_STOP, RETURN's own train reverses there and works the rest of TRIP.")
    void turnShort(List<Words> words) {
        given.addAll(words);
    }

    @Option(
            names = "--why",
            order = 7,
            arity = "1..2",
            paramLabel = "TRIP [STOP]",
            hideParamSyntax = true,
            parameterConsumer = Reader.class,
            description = "Show the chain that makes the train late.")
    void why(List<Words> words) {
        given.addAll(words);
    }

    List<WhyLate> questions() {
        return given.stream()
                .filter(each -> each.flag.equals("--why"))
                .map(each -> WhyLate.newBuilder()
                        .setTripId(each.word(0))
                        .setStopId(each.word(1))
                        .build())
                .toList();
    }

    /** @param time reads a clock time or a full one */
    List<TrainEdit> edits(Function<String, Timestamp> time) {
        return given.stream()
                .filter(each -> !each.flag.equals("--why"))
                .map(each -> edit(each, time))
                .toList();
    }

    private static TrainEdit edit(Words given, Function<String, Timestamp> time) {
        TrainEdit.Builder edit = TrainEdit.newBuilder().setTripId(given.word(0)).setStopId(given.word(1));
        String third = given.word(2);
        switch (given.flag) {
            case "--delay" -> edit.getDelayBuilder().setSeconds(Values.integer("--delay", third));
            case "--hold" ->
                edit.setHold(
                        third.contains(":")
                                ? HoldEdit.newBuilder().setUntil(time.apply(third))
                                : HoldEdit.newBuilder().setSeconds(Values.integer("--hold", third)));
            case "--swap" -> edit.getSwapBuilder().setOtherTripId(third);
            case "--change-platform" ->
                edit.getChangePlatformBuilder().setPlatform(Values.integer("--change-platform", third));
            case "--turn-short" ->
                edit.getTurnShortBuilder().setReturnTripId(third).setFarStopId(given.word(3));
            default -> edit.setCancel(CancelEdit.getDefaultInstance());
        }
        return edit.build();
    }
}
