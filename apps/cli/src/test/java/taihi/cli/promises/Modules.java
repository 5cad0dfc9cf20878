package taihi.cli.promises;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import taihi.railway.testing.Checkout;

/** The files and classes of the libraries, services and apps. The generated stubs are buf's to check. */
final class Modules {
    private Modules() {}

    /** A file, and its name below the folder that was asked for. */
    record Entry(Path file, String name) {}

    static List<Entry> files(String folder, String ending) throws IOException {
        List<Entry> entries = new ArrayList<>();
        for (String group : List.of("libs", "services", "apps")) {
            try (Stream<Path> modules = Files.list(Checkout.file(group))) {
                for (Path root : modules.map(module -> module.resolve(folder))
                        .filter(Files::isDirectory)
                        .toList()) {
                    try (Stream<Path> files = Files.walk(root)) {
                        files.filter(file -> file.toString().endsWith(ending))
                                .forEach(file -> entries.add(new Entry(
                                        file, root.relativize(file).toString().replace(File.separatorChar, '/'))));
                    }
                }
            }
        }
        return entries;
    }

    static List<Class<?>> classes() throws IOException, ClassNotFoundException {
        List<Class<?>> classes = new ArrayList<>();
        for (Entry entry : files("target/classes", ".class")) {
            String name = entry.name().replaceFirst("\\.class$", "").replace('/', '.');
            classes.add(Class.forName(name, false, Modules.class.getClassLoader()));
        }
        return classes;
    }
}
