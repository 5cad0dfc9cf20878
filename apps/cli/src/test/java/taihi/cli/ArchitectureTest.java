package taihi.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMethodCall;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import taihi.railway.rules.Passage;
import taihi.railway.rules.Zone;
import taihi.railway.testing.Checkout;

class ArchitectureTest {
    private static final JavaClasses TAIHI = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .withImportOption(location -> !location.contains("-tests.jar"))
            .importPackages("taihi");
    private static final DescribedPredicate<JavaClass> CONTRACT = JavaClass.Predicates.resideInAPackage("taihi.*.v1");
    private static final List<String> SERVICES = List.of("wind", "flood", "stopplanner", "evacuation", "scheduling");
    private static final String[] PLAIN_JAVA = {
        "java.lang..",
        "java.util..",
        "java.time..",
        "java.text..",
        "org.jspecify..",
        "org.locationtech.jts..",
        "org.jgrapht.."
    };

    private static DescribedPredicate<JavaClass> codeOf(String... modules) {
        return JavaClass.Predicates.resideInAnyPackage(Stream.of(modules)
                        .map(module -> "taihi." + module + "..")
                        .toArray(String[]::new))
                .and(DescribedPredicate.not(CONTRACT));
    }

    private static String[] plainJavaAnd(String... packages) {
        return Stream.concat(Stream.of(PLAIN_JAVA), Stream.of(packages)).toArray(String[]::new);
    }

    @Test
    void importsRunFromAppsToServicesToLibraries() {
        String[] services = SERVICES.toArray(String[]::new);
        noClasses()
                .that(codeOf("railway", "formats", "platform", "access", "store"))
                .should()
                .dependOnClassesThat(codeOf(services).or(codeOf("cli", "console")))
                .check(TAIHI);
        noClasses()
                .that(codeOf(services))
                .should()
                .dependOnClassesThat(codeOf("cli", "console"))
                .check(TAIHI);
        noClasses()
                .that(codeOf("console"))
                .should()
                .dependOnClassesThat(codeOf(services).or(codeOf("cli")))
                .check(TAIHI);
    }

    @Test
    void noServiceImportsAnother() {
        for (String service : SERVICES) {
            String[] others =
                    SERVICES.stream().filter(other -> !other.equals(service)).toArray(String[]::new);
            noClasses()
                    .that(codeOf(service))
                    .should()
                    .dependOnClassesThat(codeOf(others))
                    .check(TAIHI);
        }
    }

    @Test
    void enginesAndTheRailwayModelUseNoFrameworkAndNoInputOrOutput() {
        classes()
                .that()
                .resideInAnyPackage("taihi.*.engine..", "taihi.railway..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(plainJavaAnd(
                        "taihi.*.engine..", "taihi.railway..", "com.google.ortools..", "org.apache.commons.math3.."))
                .check(TAIHI);
    }

    @Test
    void enginesAndLibrariesReadNoClock() {
        noClasses()
                .that()
                .resideInAnyPackage("taihi.*.engine..", "taihi.railway..", "taihi.formats..")
                .should()
                .callMethodWhere(DescribedPredicate.describe(
                        "reads a clock",
                        (JavaMethodCall call) ->
                                call.getTargetOwner().getPackageName().startsWith("java.")
                                        && Set.of(
                                                        "now",
                                                        "currentTimeMillis",
                                                        "nanoTime",
                                                        "systemUTC",
                                                        "systemDefault",
                                                        "systemDefaultZone")
                                                .contains(call.getName())))
                .check(TAIHI);
    }

    @Test
    void fileReadersUseNoFramework() {
        noClasses()
                .that(codeOf("formats"))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("io.quarkus..", "jakarta..", "io.grpc..", "taihi.platform..", "taihi.*.v1")
                .check(TAIHI);
    }

    @Test
    void checkerSharesNoCodeWithTheSolvers() {
        noClasses()
                .that()
                .resideInAPackage("..engine.check..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("..engine.solve..")
                .check(TAIHI);
        noClasses()
                .that()
                .resideInAPackage("..engine.solve..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("..engine.check..")
                .check(TAIHI);
    }

    @Test
    void typhoonCheckerSharesNoCodeWithTheSolvers() {
        String[] solvers = {"..typhoon.search..", "..typhoon.exact..", "..typhoon.bound.."};
        noClasses()
                .that()
                .resideInAPackage("..typhoon.check..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(solvers)
                .check(TAIHI);
        noClasses()
                .that()
                .resideInAnyPackage(solvers)
                .should()
                .dependOnClassesThat()
                .resideInAPackage("..typhoon.check..")
                .check(TAIHI);
    }

    @Test
    void theAuditUsesNoShortcutThatWasMadeForThePlanners() {
        noClasses()
                .that()
                .resideInAPackage("taihi.railway.audit")
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(Passage.class, Zone.class)
                .check(TAIHI);
    }

    @Test
    void noPlannerReadsTheRawFactsThatTheRulesResolve() {
        Set<String> facts = Set.of(
                "Network.traits",
                "Network.isNoStop",
                "Network.isTurnback",
                "Network.tracks",
                "Network.sidings",
                "Course.platformGroup",
                "Crossing.noStop",
                "Kind.forbidsStanding",
                "HazardWindow.level",
                "TrackHazards.on",
                "TrackHazards.at");
        noClasses()
                .that()
                .resideInAnyPackage("taihi.stopplanner.engine..", "taihi.scheduling.engine..")
                .should()
                .callMethodWhere(DescribedPredicate.describe(
                        "a fact that taihi.railway.rules owns",
                        (JavaMethodCall call) ->
                                facts.contains(call.getTargetOwner().getSimpleName() + "." + call.getName())
                                        // This only hands it on, for programs that were written against it.
                                        && !call.getOrigin().getFullName().endsWith("ServiceDay.platformGroup(int)")))
                .check(TAIHI);
    }

    @Test
    void entitiesStayInTheirStore() {
        classes()
                .that()
                .areAnnotatedWith("jakarta.persistence.Entity")
                .should()
                .resideInAPackage("..store..")
                .andShould()
                .notBePublic()
                .check(TAIHI);
    }

    @Test
    void everyPackageSaysWhatItIs() throws IOException {
        for (String group : List.of("libs", "services", "apps", "clients", "bench")) {
            try (Stream<Path> files = Files.walk(Checkout.file(group))) {
                assertThat(files.filter(file ->
                                        file.toString().replace('\\', '/').matches(".*/src/main/java/.*\\.java"))
                                .map(file -> file.resolveSibling("package-info.java"))
                                .distinct())
                        .isNotEmpty()
                        .filteredOn(Files::notExists)
                        .isEmpty();
            }
        }
    }
}
