package org.cellwright.itests.container;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import javax.inject.Inject;
import org.apache.karaf.features.BootFinished;
import org.apache.karaf.features.FeatureState;
import org.apache.karaf.features.FeaturesService;
import org.cellwright.api.device.DeviceState;
import org.cellwright.api.device.Driver;
import org.cellwright.api.equipment.Equipment;
import org.cellwright.journal.Journal;
import org.cellwright.journal.Outcome;
import org.cellwright.journal.Part;
import org.cellwright.journal.PartQuery;
import org.junit.After;
import org.junit.Before;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.ops4j.pax.exam.Configuration;
import org.ops4j.pax.exam.Option;
import org.ops4j.pax.exam.junit.PaxExam;
import org.ops4j.pax.exam.spi.reactors.ExamReactorStrategy;
import org.ops4j.pax.exam.spi.reactors.PerSuite;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;

/** Jobs and configuration files, on the standard distribution. The tests share one server, and so one journal. */
@RunWith(PaxExam.class)
@ExamReactorStrategy(PerSuite.class)
public class MarkingCellIT {
    @Inject
    BundleContext context;

    private Server server;
    private Journal journal;
    private long earlierParts;
    private long firstSerial;

    @Configuration
    public Option[] container() throws IOException {
        return ContainerOptions.standard();
    }

    @Before
    public void noteWhereTheJournalStands() {
        server = new Server(context);
        server.service(BootFinished.class);
        journal = server.service(Journal.class);
        earlierParts = journal.find(PartQuery.all().last(1)).stream()
                .mapToLong(Part::id)
                .sum();
        firstSerial = nextSerial();
    }

    @After
    public void removeDevices() throws IOException {
        server.removeDevices();
    }

    @Test
    public void everyFeatureAndBundleIsActiveOnFelix() throws Exception {
        FeaturesService features = server.service(FeaturesService.class);

        assertThat(context.getBundle(0).getSymbolicName()).isEqualTo("org.apache.felix.framework");
        assertThat(features.listFeatures())
                .filteredOn(feature -> feature.getName().startsWith("cellwright-"))
                .isNotEmpty()
                .allSatisfy(feature ->
                        assertThat(features.getState(feature.getId())).isEqualTo(FeatureState.Started));
        assertThat(context.getBundles())
                .filteredOn(bundle -> bundle.getHeaders().get(Constants.FRAGMENT_HOST) == null)
                .allSatisfy(bundle -> assertThat(bundle.getState()).isEqualTo(Bundle.ACTIVE));
        assertThat(server.service(Equipment.class).drivers())
                .extracting(Driver::family)
                .contains("sms60", "e10");
    }

    @Test
    public void theMainJobMarksThreePlatesOverSerialPorts() throws Exception {
        try (SerialCell cell = SerialCell.online(server)) {
            List<List<String>> stood = new ArrayList<>();
            cell.holdNextMark();
            Future<String> job = server.start(SerialCell.MAIN_JOB);
            for (int mark = 1; mark <= 3; mark++) {
                cell.awaitHeld(job, mark);
                stood.add(cell.tablePosition());
                assertThat(cell.marker.state("output.1")).as("clamp").isEqualTo("on");
                assertThat(parts())
                        .hasSize(mark)
                        .last()
                        .extracting(Part::outcome)
                        .isEqualTo(Outcome.MARKING);
                cell.releaseMark();
                cell.holdNextMark();
            }

            assertThat(job.get(Server.PATIENCE_SECONDS, TimeUnit.SECONDS)).contains("3 of 3 marked");
            assertThat(cell.marks()).isEqualTo(threePlates());
            assertThat(stood)
                    .containsExactly(List.of("12500", "20000"), List.of("15000", "20000"), List.of("6250", "20000"));
            assertThat(cell.tablePosition()).containsExactly("0", "0");
            assertThat(cell.marker.state("output.1")).as("clamp").isEqualTo("off");
            assertThat(parts())
                    .extracting(
                            Part::outcome,
                            part -> part.variables().get("CUSTOMER"),
                            part -> part.variables().get("LOT"),
                            part -> part.variables().get("SERIAL"))
                    .containsExactly(
                            tuple(Outcome.MARKED, "Müller Hydraulik", "000417", serial(0)),
                            tuple(Outcome.MARKED, "Nord, Sørensen", "000417", serial(1)),
                            tuple(Outcome.MARKED, "Åkerlund", "010", serial(2)));
            cell.assertNoViolations();
        }
    }

    @Test
    public void aListFromGermanExcelMarksTheSame() throws Exception {
        try (SerialCell cell = SerialCell.online(server)) {
            server.run("job:run nameplate --data recipes/parts-excel-de.csv");

            assertThat(cell.marks()).isEqualTo(threePlates());
            cell.assertNoViolations();
        }
    }

    @Test
    public void aFailedPartStopsTheJobAndEarlierPartsStayInTheJournal() throws Exception {
        try (SerialCell cell = SerialCell.online(server)) {
            cell.holdNextMark();
            Future<String> job = server.start(SerialCell.MAIN_JOB);
            cell.awaitHeld(job, 1);
            cell.releaseMark();
            cell.holdNextMark();
            cell.awaitHeld(job, 2);

            cell.marker.simulation().inject("error", Map.of("at", "mid-mark"));
            cell.releaseMark();

            assertThatThrownBy(() -> job.get(Server.PATIENCE_SECONDS, TimeUnit.SECONDS))
                    .isInstanceOf(ExecutionException.class);
            assertThat(parts()).extracting(Part::outcome).containsExactly(Outcome.MARKED, Outcome.UNKNOWN);
            assertThat(cell.marks())
                    .hasSize(2)
                    .startsWith(threePlates().get(0))
                    .last()
                    .asString()
                    .endsWith("(partial)");
            assertThat(cell.marker.state("starts")).isEqualTo("2");
            server.run("journal:resolve " + parts().get(1).id() + " scrapped");
        }
    }

    @Test
    public void aBadRecipeAndABadListAreRefusedBeforeAnythingMoves() throws Exception {
        String recipe = Files.readString(server.file("recipes/nameplate.yaml"));
        String list = Files.readString(server.file("recipes/parts.csv"));
        Files.writeString(server.file("recipes/slip.yaml"), recipe.replace("- move: {x: 0", "- mvoe: {x: 0"));
        Files.writeString(server.file("recipes/far.csv"), list.replace("1.25", "151"));
        try (SerialCell cell = SerialCell.online(server)) {
            List<String> before = cell.tablePosition();

            assertThatThrownBy(() -> server.run("job:run slip --data recipes/parts.csv"))
                    .hasMessageContainingAll("slip.yaml", "21", "mvoe", "did you mean move?");
            assertThatThrownBy(() -> server.run("job:run nameplate --data recipes/far.csv"))
                    .hasMessageContainingAll("far.csv", "4", "151", "0 to 150");

            assertThat(cell.tablePosition()).isEqualTo(before);
            assertThat(cell.marker.state("starts")).isEqualTo("0");
            assertThat(cell.marker.state("plate")).isEqualTo("1");
            assertThat(parts()).isEmpty();
            assertThat(nextSerial()).isEqualTo(firstSerial);
        }
    }

    @Test
    public void wrongFilesAreListedAsMisconfiguredUntilTheyAreMended() throws Exception {
        Path misspelt = server.file("etc/cellwright.sms60-misspelt.cfg");
        Files.writeString(misspelt, "port = sim:\naxis.1.stepsPerUnt = 5000\n");
        Files.writeString(server.file("etc/cellwright.plotter-orphan.cfg"), "port = sim:\n");
        Files.writeString(server.file("etc/cellwright.e10-folder.cfg"), "port = C:\\users\n");

        server.awaitState("misspelt", DeviceState.MISCONFIGURED, "axis.1.stepsPerUnt", "did you mean", "stepsPerUnit");
        server.awaitState("orphan", DeviceState.MISCONFIGURED, "plotter", "driver");
        server.awaitState("folder", DeviceState.MISCONFIGURED, "C:\\users", "COM3");
        assertThat(server.run("device:list").lines())
                .filteredOn(line -> line.contains("MISCONFIGURED"))
                .hasSize(3);

        Files.writeString(misspelt, "\uFEFFport = sim:?speedup=10 \naxis.1.name = höhe\n");
        server.awaitState("misspelt", DeviceState.ONLINE);
        assertThat(server.service(Equipment.class).axis("höhe").device()).isEqualTo("misspelt");
    }

    private List<String> threePlates() {
        return List.of(
                "plate 1: Müller Hydraulik | AB-1200 000417 " + serial(0) + " | AB-1200:" + serial(0),
                "plate 2: Nord, Sørensen | AB-1200 000417 " + serial(1) + " | AB-1200:" + serial(1),
                "plate 3: Åkerlund | ZX-88 010 " + serial(2) + " | ZX-88:" + serial(2));
    }

    private String serial(int offset) {
        return String.format(Locale.ROOT, "%06d", firstSerial + offset);
    }

    private List<Part> parts() {
        return journal.find(PartQuery.all().after(earlierParts));
    }

    private long nextSerial() {
        return journal.counters().list().stream()
                .filter(counter -> counter.name().equals("plates"))
                .mapToLong(counter -> counter.next())
                .max()
                .orElse(1);
    }
}
