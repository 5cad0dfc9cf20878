package taihi.cli;

import picocli.CommandLine.Command;

@Command(name = "depot", hidden = true)
final class DepotCommand {}
