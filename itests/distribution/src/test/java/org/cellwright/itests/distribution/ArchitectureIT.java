package org.cellwright.itests.distribution;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cellwright.itests.harness.Build;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.osgi.annotation.versioning.ConsumerType;
import org.osgi.annotation.versioning.ProviderType;

/** The layering rules, held against every bundle that the distribution ships. */
class ArchitectureIT {
    private static final String OURS = "org.cellwright.";
    private static final Pattern WALL_CLOCK_ARITHMETIC = Pattern.compile(
            "System.currentTimeMillis|Instant.(isBefore|isAfter|compareTo|until)|(Duration|ChronoUnit).between"
                    + "|AxisStatus.age|Condition.awaitUntil|LockSupport.parkUntil|Timer.schedule.*");

    /** Certificates expire by the calendar. The others decide only what is shown; docs/endurance.md says how. */
    private static final Set<String> COMPARING_WALL_TIMES =
            Set.of("Certificates", "AxisStatus", "DeviceRoutes", "LineNodes");

    /** A bundle's place among the layers, told from its symbolic name. */
    private enum Layer {
        API,
        SUPPORT,
        DRIVER,
        TRANSPORT,
        SIMULATOR_CORE,
        SIMULATOR,
        PLATFORM;

        static Layer of(String bundle) {
            String name = bundle.substring(OURS.length());
            return switch (name) {
                case "api" -> API;
                case "driver.support" -> SUPPORT;
                case "simulator.core" -> SIMULATOR_CORE;
                default ->
                    switch (name.split("\\.", -1)[0]) {
                        case "driver" -> DRIVER;
                        case "transport" -> TRANSPORT;
                        case "simulator" -> SIMULATOR;
                        default -> PLATFORM;
                    };
            };
        }

        Set<Layer> mayUse() {
            return switch (this) {
                case API -> Set.of();
                case SUPPORT, TRANSPORT, SIMULATOR_CORE -> Set.of(API);
                case DRIVER -> Set.of(API, SUPPORT);
                case SIMULATOR -> Set.of(API, SIMULATOR_CORE);
                case PLATFORM -> Set.of(API, PLATFORM);
            };
        }
    }

    private record Shipped(String name, Attributes manifest, JavaClasses classes) {
        Layer layer() {
            return Layer.of(name);
        }

        Set<String> packages() {
            return classes.stream().map(JavaClass::getPackageName).collect(Collectors.toSet());
        }

        Set<String> exports() {
            String header = Objects.toString(manifest.getValue("Export-Package"), "");
            return Stream.of(header.replaceAll("\"[^\"]*\"", "").split(",", -1))
                    .map(clause -> clause.split(";", -1)[0])
                    .filter(name -> !name.isEmpty())
                    .collect(Collectors.toSet());
        }

        @Override
        public String toString() {
            return name;
        }
    }

    private static final List<Shipped> BUNDLES = read();

    static List<Shipped> bundles() {
        return BUNDLES;
    }

    @Test
    void everyLayerIsThereToBeChecked() {
        assertThat(BUNDLES).extracting(Shipped::layer).contains(Layer.values());
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void importsRunOneWayAndOnlyToExportedPackages(Shipped bundle) {
        Set<String> allowed = new HashSet<>(bundle.packages());
        BUNDLES.stream()
                .filter(other -> bundle.layer().mayUse().contains(other.layer()))
                .forEach(other -> allowed.addAll(other.exports()));

        assertThat(bundle.classes().stream().flatMap(type -> type.getDirectDependenciesFromSelf().stream()))
                .filteredOn(use -> use.getTargetClass().getPackageName().startsWith(OURS))
                .filteredOn(use -> !allowed.contains(use.getTargetClass().getPackageName()))
                .extracting(Dependency::getDescription)
                .isEmpty();
    }

    @Test
    void theApiImportsTheJdkAlone() {
        Shipped api = BUNDLES.stream()
                .filter(bundle -> bundle.layer() == Layer.API)
                .findFirst()
                .orElseThrow();

        // The annotations are not needed at run time.
        classes()
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "java..", "org.cellwright.api..", "org.jspecify.annotations", "org.osgi.annotation..")
                .check(api.classes());
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void whatIsNotInternalIsExportedAndDriversTransportsAndSimulatorsHaveNoneOfIt(Shipped bundle) {
        assertThat(bundle.exports())
                .containsExactlyInAnyOrderElementsOf(bundle.packages().stream()
                        .filter(name -> !name.contains(".internal"))
                        .toList());
        if (Set.of(Layer.DRIVER, Layer.TRANSPORT, Layer.SIMULATOR).contains(bundle.layer())) {
            assertThat(bundle.exports()).isEmpty();
        }
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void everyExportedTypeSaysWhoImplementsIt(Shipped bundle) {
        classes()
                .that()
                .resideOutsideOfPackage("..internal..")
                .and()
                .arePublic()
                .and()
                .areTopLevelClasses()
                .should()
                .beAnnotatedWith(ProviderType.class)
                .orShould()
                .beAnnotatedWith(ConsumerType.class)
                .allowEmptyShould(true)
                .check(bundle.classes());
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void thereIsNoActivatorAndNoStaticVariable(Shipped bundle) {
        assertThat(bundle.manifest().getValue("Bundle-Activator")).isNull();
        fields().that().areStatic().should().beFinal().allowEmptyShould(true).check(bundle.classes());
    }

    /** The wall clock can jump, so it stamps events and measures nothing. */
    @ParameterizedTest
    @MethodSource("bundles")
    void noTimeoutRestsOnTheWallClock(Shipped bundle) {
        assertThat(bundle.classes().stream().flatMap(type -> type.getAccessesFromSelf().stream()))
                .filteredOn(use -> WALL_CLOCK_ARITHMETIC
                        .matcher(use.getTargetOwner().getSimpleName() + "." + use.getName())
                        .matches())
                .filteredOn(use ->
                        !COMPARING_WALL_TIMES.contains(use.getOriginOwner().getSimpleName()))
                .map(use -> use.getDescription())
                .isEmpty();
    }

    private static List<Shipped> read() {
        try (Stream<Path> files = Files.walk(Build.assembly().resolve("system/org/cellwright"))) {
            List<Shipped> bundles = new ArrayList<>();
            for (Path file : files.filter(each -> each.toString().endsWith(".jar"))
                    .sorted()
                    .toList()) {
                try (JarFile jar = new JarFile(file.toFile())) {
                    Attributes manifest = jar.getManifest().getMainAttributes();
                    JavaClasses classes = new ClassFileImporter()
                            .withImportOption(location -> location.contains("!/org/cellwright/"))
                            .importJar(jar);
                    bundles.add(new Shipped(manifest.getValue("Bundle-SymbolicName"), manifest, classes));
                }
            }
            return bundles;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
