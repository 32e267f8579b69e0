package org.cellwright.itests.integrator;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.jar.JarFile;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.cellwright.itests.harness.Build;
import org.cellwright.itests.harness.Program.Result;
import org.cellwright.itests.harness.Station;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Follows both tutorials to the letter, from an empty folder, on one running and unmodified server. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class TutorialsIT {
    private static final String GENERATE = "1. Generate";
    private static final String BUILD = "2. Build";
    private static final String DEPLOY_JARS = "3. Deploy";
    private static final String MOVE = "4. Move an axis";
    private static final String DEPLOY_KAR = "Ship it";
    private static final String BUILD_APPLICATION = "Build it";
    private static final String TRY_APPLICATION = "Try it";
    private static final String APPLICATION = "examples/application";
    private static final String VENDOR = "examples/vendor-distribution";
    private static final String DRIVER_JAR = "acme/driver/target/acme-driver-1.0.0-SNAPSHOT.jar";
    private static final String SIMULATOR_JAR = "acme/simulator/target/acme-simulator-1.0.0-SNAPSHOT.jar";

    private Page driverPage;
    private Page servicesPage;
    private Workspace workspace;
    private Station station;
    private Learner learner;
    private String buildLog;

    @BeforeAll
    void generateAndBuildWhileTheServerStarts(@TempDir Path folder) throws Exception {
        driverPage = Page.read("writing-a-driver.md");
        servicesPage = Page.read("using-the-services.md");
        station = new Station(folder);
        Production.prepare(station);
        station.launch();

        workspace = new Workspace(folder);
        succeed(driverPage.mavenArguments(GENERATE));
        buildEverythingInOneRun();

        Files.createSymbolicLink(workspace.file("cell"), station.file(""));
        learner = new Learner(workspace, station);
        station.start();
        station.awaitOnline(2);
        assertThat(station.onceUp("job:list").status()).isZero();
    }

    @AfterAll
    void shutDown() throws IOException {
        station.close();
        Files.deleteIfExists(workspace.file("cell"));
        workspace.close();
    }

    private String succeed(List<String> mavenArguments) throws Exception {
        Result result = workspace.maven(mavenArguments);
        assertThat(result.status()).as(result.output()).isZero();
        return result.output();
    }

    /** The projects are only listed in one POM, which is not their parent. It also checks their format. */
    private void buildEverythingInOneRun() throws Exception {
        assertThat(driverPage.mavenArguments(BUILD)).containsExactly("-f", "acme", "verify");
        assertThat(servicesPage.mavenArguments(BUILD_APPLICATION)).containsExactly("-f", APPLICATION, "verify");
        for (String example : List.of(APPLICATION, VENDOR)) {
            Workspace.copy(Build.root().resolve(example), workspace.file(example));
        }
        try (InputStream all = TutorialsIT.class.getResourceAsStream("/all-projects.xml")) {
            Files.copy(all, workspace.file("all-projects.xml"));
        }
        buildLog = succeed(List.of(
                "-f",
                "all-projects.xml",
                "verify",
                "-DarchiveZip=false",
                "-DargLine=-XX:TieredStopAtLevel=1 -XX:+UseSerialGC"));
    }

    private static JsonNode slide(Station server) throws IOException {
        return server.listing("axis:list").findParents("name").stream()
                .filter(axis -> axis.path("name").asText().equals("slide"))
                .findAny()
                .orElseThrow();
    }

    @Test
    void theProjectsBuildWithoutAWarningAndTheDriverPassesItsTests() {
        // Surefire warns of the conformance tests that it skips, for what the Stage cannot do.
        assertThat(buildLog.lines())
                .filteredOn(line -> line.contains("WARN") && !line.contains("Tests run: "))
                .isEmpty();
        for (String test : List.of("ProtocolTest", "FaultTest", "ConformanceTest", "TraceTest")) {
            assertThat(buildLog)
                    .containsPattern(
                            "Tests run: [1-9]\\d*, Failures: 0, Errors: 0, .* in com.example.acme.driver.internal."
                                    + test);
        }
    }

    @Test
    void nothingOfTheTemplatesIsLeftUnfilledOrBehind() throws IOException {
        Path templates = Build.root().resolve("driver-bundles/archetype/src/main/resources/archetype-resources");
        List<Path> generated = Workspace.files(workspace.file("acme"));

        assertThat(generated.stream().map(Path::getFileName))
                .containsExactlyInAnyOrderElementsOf(Workspace.files(templates).stream()
                        .map(Path::getFileName)
                        .toList());
        for (Path file : generated) {
            assertThat(file).content().doesNotContainPattern("\\$\\{\\w+}|@\\w+\\.version@|cellwright-parent");
        }
    }

    @Test
    void aFamilyAndAPackageThatCannotWorkAreRefusedByName() throws Exception {
        Result result = workspace.maven(driverPage.mavenArguments(GENERATE).stream()
                .map(argument -> argument.replaceFirst("([=.])acme$", "$1acme-2"))
                .toList());

        assertThat(result.status()).as(result.output()).isNotZero();
        assertThat(result.output())
                .contains("\"acme-2\" cannot be a family", "\"com.example.acme-2\" cannot be a Java package");
    }

    @ParameterizedTest
    @ValueSource(strings = {DEPLOY_JARS, DEPLOY_KAR})
    void theDriverComesMovesItsAxisAndGoesWhileAJobRuns(String deployment) throws Exception {
        Production production = new Production(station);

        learner.follow(driverPage, deployment);
        learner.follow(driverPage, MOVE);

        assertThat(slide(station).path("position").asDouble()).isEqualTo(12.5);
        assertThat(station.listing("sim:list stage").findPath("axis.1.place").asInt())
                .isEqualTo(12_500);

        workspace.shell("rm ~/cell/etc/cellwright.acme-stage.cfg ~/cell/deploy/acme-*");
        Station.until(() -> {
            // Karaf's bundle:list fails if a bundle is uninstalled while it lists them.
            Result left = station.client("bundle:list -t 0 -s --no-format", "device:list");
            return left.status() == 0 && !left.output().contains("acme");
        });
        production.assertUndisturbed();
    }

    @Test
    void theApplicationMovesItsTrayAndGuardsItsHeadWhileAJobRuns() throws Exception {
        Production production = new Production(station);

        learner.follow(servicesPage, TRY_APPLICATION);

        assertThat(station.listing("sim:list engraver").findPath("marks").asInt())
                .isOne();
        production.assertUndisturbed();
    }

    @Test
    void theKarHoldsNothingOfCellwrightAndNamesNoRelease() throws IOException {
        try (ZipFile kar = new ZipFile(workspace
                .file("acme/features/target/acme-features-1.0.0-SNAPSHOT.kar")
                .toFile())) {
            List<String> names = kar.stream().map(ZipEntry::getName).toList();
            assertThat(names)
                    .filteredOn(name -> name.endsWith(".jar"))
                    .hasSize(2)
                    .allMatch(name -> name.startsWith("repository/com/example/"));
            ZipEntry features = kar.getEntry(names.stream()
                    .filter(name -> name.endsWith("-features.xml"))
                    .findAny()
                    .orElseThrow());
            assertThat(kar.getInputStream(features).readAllBytes())
                    .asString()
                    .contains(">cellwright-driver-support<")
                    .doesNotContain(Build.version(), "<repository>");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {DRIVER_JAR, SIMULATOR_JAR})
    void aJarImportsOnlyWhatEveryLaterDistributionHas(String name) throws IOException {
        try (JarFile jar = new JarFile(workspace.file(name).toFile())) {
            String imports = jar.getManifest().getMainAttributes().getValue("Import-Package");

            assertThat(imports.split(",(?=[a-z])"))
                    .filteredOn(each -> !each.startsWith("java."))
                    .isNotEmpty()
                    .allMatch(each -> each.matches(
                            "org\\.cellwright\\.(api[.a-z]*|driver|simulator);version=\"\\[1\\.\\d+,2\\)\""));
        }
    }

    @Test
    void aVendorsDistributionBootsWithTheDriverInIt(@TempDir Path folder) throws Exception {
        try (Station vendors = new Station(folder, workspace.file(VENDOR + "/target/acme-station-2.0.0.tar.gz"))) {
            Files.copy(workspace.file(SIMULATOR_JAR), vendors.file("deploy/simulator.jar"));
            vendors.start();
            assertThat(vendors.onceUp("device:list").status()).isZero();

            new Learner(workspace, vendors).follow(driverPage, MOVE);

            assertThat(slide(vendors).path("position").asDouble()).isEqualTo(12.5);
            assertThat(vendors.listing("device:drivers").findValuesAsText("family"))
                    .containsExactly("acme", "e10");
        }
    }

    @Test
    void everyExcerptIsInTheProjectThatItsPageDescribes() throws IOException {
        for (Map.Entry<String, Page> project :
                Map.of("acme", driverPage, APPLICATION, servicesPage).entrySet()) {
            StringBuilder sources = new StringBuilder();
            for (Path file : Workspace.files(workspace.file(project.getKey()))) {
                sources.append(unindented(Files.readString(file)));
            }
            assertThat(project.getValue().excerpts())
                    .isNotEmpty()
                    .allMatch(excerpt -> sources.indexOf(unindented(excerpt)) >= 0);
        }
    }

    @Test
    void thePagesHaveNoStepsThatTheseTestsLeaveOut() {
        assertThat(driverPage.sectionsWithSteps()).containsExactly(GENERATE, BUILD, DEPLOY_JARS, MOVE, DEPLOY_KAR);
        assertThat(servicesPage.sectionsWithSteps()).containsExactly(BUILD_APPLICATION, TRY_APPLICATION);
    }

    private static String unindented(String text) {
        return text.replaceAll("(?m)^ +", "");
    }
}
