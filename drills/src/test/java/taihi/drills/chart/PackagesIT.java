package taihi.drills.chart;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** What each service's build holds. */
class PackagesIT {
    private static final String SERVICES = "taihi.drills.chart.Release#SERVICES";

    /** Those whose native sources the poms have made. */
    static final List<String> NATIVE = Boolean.getBoolean("taihi.full") ? Release.SERVICES : List.of("flood");

    /** The records that are kept as JSON. */
    private static final Map<String, String> STORED = Map.of(
            "wind", "taihi.wind.engine.gust.GustMonitor$Memory",
            "flood", "taihi.flood.engine.place.StreetWater");

    @ParameterizedTest
    @FieldSource(SERVICES)
    void hasOrToolsOnlyIfItSolves(String service) throws IOException {
        List<Path> jars = jars(Release.module(service).resolve("target/quarkus-app"));
        assertThat(jars.stream().anyMatch(jar -> jar.getFileName().toString().contains("ortools")))
                .isEqualTo(!ownClasses(jars, code -> code.contains("com/google/ortools/"))
                        .isEmpty());
    }

    @ParameterizedTest
    @FieldSource("NATIVE")
    void nativeSourcesRegisterWhatIsReachedByReflection(String service) throws Exception {
        List<Path> jars = jars(Release.module(service).resolve("target/native-sources"));
        Path runner = jars.stream()
                .filter(jar -> jar.toString().endsWith("-runner.jar"))
                .findFirst()
                .orElseThrow();

        List<String> messages = ownClasses(jars, code -> code.contains("internalGetFieldAccessorTable"));
        assertThat(messages).contains("taihi.hazard.v1.Forecast", "taihi.hazard.v1.Forecast$Builder");
        Set<String> needed = new HashSet<>(messages);
        needed.addAll(ownClasses(
                jars,
                code -> code.contains("Ljakarta/annotation/security/RolesAllowed;")
                        && code.matches("(?s).*L(io/quarkus/grpc/GrpcService|jakarta/ws/rs/Path);.*")));
        if (STORED.containsKey(service)) {
            try (URLClassLoader loader =
                    new URLClassLoader(new URL[] {runner.toUri().toURL()})) {
                addWithParts(loader.loadClass(STORED.get(service)), needed);
            }
        }
        needed.removeAll(withMethodsRegistered(runner));
        assertThat(needed).as("classes that lack @RegisterForReflection").isEmpty();
    }

    private static void addWithParts(Class<?> type, Set<String> names) {
        if (type.getName().startsWith("taihi.") && names.add(type.getName()) && type.isRecord()) {
            for (RecordComponent part : type.getRecordComponents()) {
                addWithParts(part.getType(), names);
            }
        }
    }

    private static Set<String> withMethodsRegistered(Path runner) throws IOException {
        try (FileSystem inside = FileSystems.newFileSystem(runner)) {
            Set<String> names = new HashSet<>();
            for (JsonNode entry :
                    Site.JSON.readTree(Files.readString(inside.getPath("META-INF/native-image/reflect-config.json")))) {
                if (entry.path("allDeclaredMethods").asBoolean()) {
                    names.add(entry.path("name").asText());
                }
            }
            return names;
        }
    }

    private static List<Path> jars(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.toString().endsWith(".jar")).toList();
        }
    }

    /** The names of Taihi's classes whose bytes, read as text, pass the test. */
    private static List<String> ownClasses(List<Path> jars, Predicate<String> wanted) throws IOException {
        List<String> names = new ArrayList<>();
        for (Path jar : jars.stream()
                .filter(each -> each.getFileName().toString().startsWith("taihi"))
                .toList()) {
            try (FileSystem inside = FileSystems.newFileSystem(jar);
                    Stream<Path> files = Files.walk(inside.getPath("/"))) {
                for (Path file : files.filter(each -> each.toString().matches("/taihi/[^_]*\\.class"))
                        .toList()) {
                    if (wanted.test(Files.readString(file, ISO_8859_1))) {
                        names.add(file.toString().replaceAll("^/|\\.class$", "").replace('/', '.'));
                    }
                }
            }
        }
        return names;
    }
}
