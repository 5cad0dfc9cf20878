package taihi.cli.internal.demo;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import taihi.formats.file.InputFile;

/** The demo's own temporary folder: the river city with what the demo adds to it, and the database. */
public record DemoCity(Path railway, Path state) {
    public static DemoCity build(Path examples) throws IOException {
        Path folder = Files.createTempDirectory("taihi-demo");
        Runtime.getRuntime().addShutdownHook(new Thread(() -> delete(folder)));
        DemoCity city = new DemoCity(folder.resolve("railway"), folder.resolve("state"));
        city.add(examples.resolve("river-city"));
        city.add(examples.resolve("demo").resolve("railway"));
        return city;
    }

    /** A table that is there already gets the new one's rows. */
    private void add(Path source) throws IOException {
        if (!Files.isDirectory(source)) {
            throw InputFile.notFound(source);
        }
        try (Stream<Path> files = Files.walk(source)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path target = railway.resolve(source.relativize(file));
                if (Files.exists(target)) {
                    List<String> lines = Files.readAllLines(file);
                    Files.write(target, lines.subList(1, lines.size()), StandardOpenOption.APPEND);
                } else {
                    Files.createDirectories(target.getParent());
                    Files.write(target, Files.readAllBytes(file));
                }
            }
        }
    }

    private static void delete(Path folder) {
        try (Stream<Path> files = Files.walk(folder)) {
            files.sorted(Comparator.reverseOrder())
                    .forEach(file -> file.toFile().delete());
        } catch (IOException | UncheckedIOException e) {
            // What is left lies in the temp folder, and does no harm.
        }
    }
}
