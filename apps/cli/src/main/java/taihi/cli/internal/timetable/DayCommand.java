package taihi.cli.internal.timetable;

import com.google.protobuf.Message;
import java.nio.file.Path;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import taihi.cli.internal.command.AnsweringCommand;
import taihi.platform.feed.LaidForecasts;
import taihi.scheduling.api.Scheduler;
import taihi.scheduling.v1.Extras;
import taihi.scheduling.v1.Scenario;

/** A command about one service day with its delays, edits, hazards and passengers. */
abstract class DayCommand<M extends Message> extends AnsweringCommand<M> {
    /** All that the flags say, read and checked. */
    record Inputs(Scheduler scheduler, Scenario scenario, Extras extras, LaidForecasts.Laid weather, Instant now) {}

    @Mixin
    DayFlags day;

    @Option(names = "--delays", paramLabel = "FILE", description = "A table of trip_id, stop_id and seconds.")
    @Nullable
    Path delays;

    @Mixin
    EditFlags edits;

    @Mixin
    AssumptionFlags assumptions;

    @Mixin
    DayOutputFlags outputs;

    final Inputs read() {
        DayFlags.Day read = day.read(this);
        Scenario.Builder scenario = read.when().toBuilder().setAssumptions(assumptions.assumptions());
        read.table(delays, "delays").ifPresent(scenario::setDelays);
        read.table(day.demand, "demand").ifPresent(scenario::setDemand);
        LaidForecasts.Laid weather = read.laid(read.forecasts(read.now()));
        Extras extras = outputs.extras(read::time, read.inputs())
                .addAllWhy(edits.questions())
                .build();
        doing("running the day");
        return new Inputs(
                read.scheduler(), scenario.addAllEdits(edits.edits(read::time)).build(), extras, weather, read.now());
    }
}
