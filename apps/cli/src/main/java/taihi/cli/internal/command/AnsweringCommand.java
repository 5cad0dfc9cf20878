package taihi.cli.internal.command;

import com.google.protobuf.ByteString;
import com.google.protobuf.Message;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import taihi.cli.internal.text.TextTable;
import taihi.formats.file.InputFile;
import taihi.formats.table.LocalZone;
import taihi.platform.wire.Values;
import taihi.railway.problem.Findings;

/** A command that works out one message and prints it. It starts no server and touches no database. */
public abstract class AnsweringCommand<M extends Message> implements Runnable {
    private static final ZoneId ASSUMED_ZONE = ZoneId.of("Asia/Tokyo");

    @Spec
    protected CommandSpec spec;

    @Option(names = "--json", description = "Print only the response message, as proto3 JSON.")
    protected boolean json;

    @Option(
            names = "--zone",
            paramLabel = "ZONE",
            description = "The zone of times without an offset, where no timetable gives one (default: Asia/Tokyo).")
    @Nullable
    protected ZoneId zone;

    public final Findings findings = new Findings();
    private boolean zoneWasAssumed;
    private Optional<Progress> progress = Optional.empty();

    protected abstract M answer();

    protected abstract void print(M answer, PrintWriter out);

    /** Bad input gets its one message, without the findings that came before it. */
    @Override
    public final void run() {
        PrintWriter err = spec.commandLine().getErr();
        M answer;
        try (Progress shown = new Progress(err)) {
            progress = Optional.of(shown);
            if (Progress.isOn()) {
                shown.start();
            }
            answer = answer();
        }
        if (zoneWasAssumed) {
            err.println("Times without an offset are taken as " + ASSUMED_ZONE + "; --zone sets another zone.");
        }
        findings.list().forEach(finding -> err.println(TextTable.printable(finding.toString())));
        if (json) {
            spec.commandLine().getOut().println(Values.json(answer));
        } else {
            print(answer, spec.commandLine().getOut());
        }
    }

    /** Names the stage that the work has reached, for when it takes long. */
    protected final void doing(String what) {
        progress.ifPresent(shown -> shown.doing(what));
    }

    /** The timetable's zone, else the flag's, else the assumed one. */
    public final LocalZone localZone(Optional<ZoneId> timetables) {
        return new LocalZone(() -> {
            zoneWasAssumed = timetables.isEmpty() && zone == null;
            return Optional.of(shownZone(timetables));
        });
    }

    public final ZoneId shownZone(Optional<ZoneId> timetables) {
        return timetables.orElse(zone == null ? ASSUMED_ZONE : zone);
    }

    public static Instant timeOrNow(LocalZone local, @Nullable String at) {
        return at == null ? Instant.now().truncatedTo(ChronoUnit.SECONDS) : local.argument("--at", at);
    }

    /** A user's file as part of a request. */
    public static taihi.common.v1.File file(Path path) {
        InputFile file = InputFile.read(path);
        return taihi.common.v1.File.newBuilder()
                .setName(file.name())
                .setContent(ByteString.copyFrom(file.bytes()))
                .build();
    }
}
