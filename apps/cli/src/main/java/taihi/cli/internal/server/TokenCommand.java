package taihi.cli.internal.server;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import taihi.access.Roles;
import taihi.access.token.Mint;
import taihi.formats.file.InputFile;
import taihi.platform.wire.Values;
import taihi.railway.problem.TaihiException;

@Command(
        name = "token",
        description = "Signs a token with your own key, for a site that has no identity provider.",
        footer = {"", "Example:", "  taihi token --key issuer.key --name sato --roles view,dispatch"})
public final class TokenCommand implements Callable<Integer> {
    private static final double MOST_HOURS = 24 * 3660;

    @Spec
    CommandSpec command;

    @Option(
            names = "--key",
            required = true,
            paramLabel = "FILE",
            description = "The private key in PEM: RSA, EC or EdDSA.")
    Path key;

    @Option(names = "--name", required = true, paramLabel = "NAME", description = "Whose token it is.")
    String name;

    @Option(
            names = "--roles",
            required = true,
            split = ",",
            paramLabel = "ROLE",
            description = "Any of view, feed and dispatch.")
    List<String> roles;

    @Option(names = "--hours", paramLabel = "HOURS", description = "How long it is good for (default: 12).")
    double hours = 12;

    @Option(names = "--issuer", paramLabel = "NAME", description = "For services that have taihi.access.issuer set.")
    @Nullable
    String issuer;

    @Option(
            names = "--audience",
            paramLabel = "NAME",
            description = "For services that have taihi.access.audience set.")
    @Nullable
    String audience;

    @Override
    public Integer call() {
        List<String> named = roles.stream()
                .map(role -> role.strip().toLowerCase(Locale.ROOT))
                .distinct()
                .toList();
        if (named.isEmpty() || !Roles.ALL.containsAll(named)) {
            throw TaihiException.badArgument("--roles must be any of view, feed and dispatch");
        }
        if (name.isBlank()) {
            throw TaihiException.badArgument("--name is empty");
        }
        Duration life = Duration.ofSeconds(Math.round(3600 * Values.within("--hours", hours, 0.001, MOST_HOURS)));
        Map<String, Object> claims = Mint.claims(name, life, named);
        if (issuer != null) {
            claims.put("iss", issuer);
        }
        if (audience != null) {
            claims.put("aud", audience);
        }
        command.commandLine().getOut().println(Mint.withKey(InputFile.read(key)).sign(claims));
        return 0;
    }
}
