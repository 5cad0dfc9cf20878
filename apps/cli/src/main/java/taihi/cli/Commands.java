package taihi.cli;

import static java.util.Objects.requireNonNull;

import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import taihi.cli.internal.check.CheckCommand;
import taihi.cli.internal.demo.DemoCommand;
import taihi.cli.internal.evacuate.EvacuateCommand;
import taihi.cli.internal.flood.DepotCommand;
import taihi.cli.internal.flood.TunnelCommand;
import taihi.cli.internal.hazards.HazardsCommand;
import taihi.cli.internal.server.ServeCommand;
import taihi.cli.internal.server.TokenCommand;
import taihi.cli.internal.stops.StopsCommand;
import taihi.cli.internal.timetable.RescheduleCommand;
import taihi.cli.internal.timetable.SimulateCommand;
import taihi.cli.internal.typhoon.TyphoonCommand;
import taihi.cli.internal.wind.WindCommand;

/** The list of commands. To set up all their flags takes longer than many a command, so only the one in use is. */
final class Commands {
    private static final List<Class<?>> ALL = List.of(
            DemoCommand.class,
            ServeCommand.class,
            CheckCommand.class,
            StopsCommand.class,
            EvacuateCommand.class,
            HazardsCommand.class,
            WindCommand.class,
            TunnelCommand.class,
            DepotCommand.class,
            SimulateCommand.class,
            RescheduleCommand.class,
            TyphoonCommand.class,
            TokenCommand.class,
            CompletionCommand.class);

    private Commands() {}

    static CommandLine all() {
        CommandLine line = new CommandLine(new Main());
        ALL.forEach(line::addSubcommand);
        return line;
    }

    /** A command that no argument names has only its line in the list. */
    static CommandLine forArguments(Main main, List<String> args) {
        CommandLine line = new CommandLine(main);
        for (Class<?> type : ALL) {
            Command command = requireNonNull(type.getAnnotation(Command.class));
            if (args.contains(command.name())) {
                line.addSubcommand(type);
            } else if (args.isEmpty() || args.get(0).startsWith("-")) {
                CommandSpec listed = CommandSpec.create().name(command.name());
                listed.usageMessage().description(command.description());
                line.addSubcommand(listed);
            }
        }
        return line;
    }
}
