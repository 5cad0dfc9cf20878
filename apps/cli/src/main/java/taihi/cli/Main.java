package taihi.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.runtime.annotations.QuarkusMain;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.util.List;
import java.util.Properties;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import taihi.cli.internal.command.Progress;
import taihi.cli.internal.text.TextTable;
import taihi.railway.problem.TaihiException;

/** The entry point. Commands are parsed here, before the framework starts, so that only a server pays for it. */
@QuarkusMain
@Command(
        name = "taihi",
        description = "Tells a railway's control room what to do before wind or water reaches a train.",
        synopsisSubcommandLabel = "COMMAND",
        scope = CommandLine.ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        footer = {"", "Start with `taihi demo`. Each command's --help has an example."})
public final class Main {
    static final int BAD_INPUT = 2;

    public static void main(String[] args) {
        Progress.switchOn();
        System.exit(run(
                new Main(), new PrintWriter(System.out, true, UTF_8), new PrintWriter(System.err, true, UTF_8), args));
    }

    /** Returns the exit code: 0 for an answer, 2 for bad input, 1 for anything else. */
    static int run(Main main, PrintWriter out, PrintWriter err, String... args) {
        try {
            return Commands.forArguments(main, List.of(args))
                    .setOut(out)
                    .setErr(err)
                    .setCaseInsensitiveEnumValuesAllowed(true)
                    .setExpandAtFiles(false)
                    .setParameterExceptionHandler((error, unused) -> usage(error, err))
                    .setExecutionExceptionHandler((error, command, parsed) -> report(error, err))
                    .execute(args);
        } catch (OutOfMemoryError e) {
            err.println("taihi: out of memory; allow more with TAIHI_JAVA_OPTS=-Xmx4g");
            return 1;
        } finally {
            out.flush();
            err.flush();
        }
    }

    private static int usage(CommandLine.ParameterException error, PrintWriter err) {
        CommandLine command = error.getCommandLine();
        if (command.getParent() == null && !(error instanceof CommandLine.UnmatchedArgumentException)) {
            command.usage(err);
        } else {
            err.println("taihi: " + TextTable.printable(String.valueOf(error.getMessage())) + "; see "
                    + command.getCommandSpec().qualifiedName() + " --help");
        }
        return BAD_INPUT;
    }

    private static int report(Exception error, PrintWriter err) {
        if (error instanceof TaihiException known) {
            err.println("taihi: " + TextTable.printable(String.valueOf(known.getMessage())));
            return known.code().callersFault() ? BAD_INPUT : 1;
        }
        err.println("taihi: this is a fault in the program, not in your input");
        error.printStackTrace(err);
        return 1;
    }

    /** Reads the version that the build wrote. */
    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() throws IOException {
            Properties build = new Properties();
            try (InputStream in = Main.class.getResourceAsStream("/META-INF/maven/taihi/taihi-cli/pom.properties")) {
                if (in != null) {
                    build.load(in);
                }
            }
            return new String[] {"taihi " + build.getProperty("version", "(not packaged)")};
        }
    }
}
