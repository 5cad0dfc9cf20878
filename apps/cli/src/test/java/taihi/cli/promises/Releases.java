package taihi.cli.promises;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import taihi.railway.testing.Checkout;

/** The folders that {@code released/record} has written, one for each release. */
public final class Releases {
    private Releases() {}

    public static List<Path> all() throws IOException {
        try (Stream<Path> folders = Files.list(Checkout.file("released"))) {
            return folders.filter(folder -> folder.getFileName().toString().matches("\\d.*"))
                    .sorted()
                    .toList();
        }
    }
}
