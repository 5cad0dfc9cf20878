package taihi.cli;

import picocli.CommandLine.Command;

@Command(name = "tunnel", hidden = true)
final class TunnelCommand {}
