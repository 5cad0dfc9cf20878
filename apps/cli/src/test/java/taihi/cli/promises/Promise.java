package taihi.cli.promises;

import com.google.common.hash.Hashing;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import taihi.cli.CommandListing;

/** The lists that are kept of each release. */
enum Promise {
    JAVA,
    COMMANDS,
    ROUTES,
    CHANNELS,
    SETTINGS,
    HELM,
    MIGRATIONS;

    Path fileIn(Path release) {
        return release.resolve(name().toLowerCase(Locale.ROOT) + ".txt");
    }

    Listing today() throws IOException, ClassNotFoundException {
        return switch (this) {
            case JAVA -> JavaTypes.of(Modules.classes());
            case COMMANDS -> CommandListing.list();
            case ROUTES -> Routes.of(Modules.classes());
            case CHANNELS -> Settings.channels();
            case SETTINGS -> Settings.of(Modules.classes());
            case HELM -> HelmValues.list();
            case MIGRATIONS -> migrations();
        };
    }

    private static Listing migrations() throws IOException {
        Listing listing = new Listing();
        for (Modules.Entry migration : Modules.files("src/main/resources", ".sql")) {
            listing.add(
                    migration.name(), "SHA-256 " + Hashing.sha256().hashBytes(Files.readAllBytes(migration.file())));
        }
        return listing;
    }
}
