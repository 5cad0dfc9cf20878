package taihi.cli.internal.wind;

import picocli.CommandLine.Command;

@Command(
        name = "wind",
        description = "Studies of an anemometer's record.",
        synopsisSubcommandLabel = "COMMAND",
        footer = {"", "Example:", "  taihi wind replay examples/wind/bridge.csv.gz --limit 25 --horizon 12"},
        subcommands = {WindCalibrateCommand.class, WindReplayCommand.class, WindBacktestCommand.class})
public final class WindCommand {}
