package org.cellwright.config.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.osgi.framework.BundleContext;

class LoaderTest {
    private static final String TABLE = "cellwright.sms60~table";
    private static final String FILE = "cellwright.sms60-table.cfg";

    @TempDir
    Path etc;

    private final FakeAdmin admin = new FakeAdmin();
    private final List<String> log = new ArrayList<>();
    private final Set<String> families = new HashSet<>();
    private Loader loader;

    private void start() {
        loader = new Loader(etc, Placeholders.NONE, admin.service(), () -> Set.copyOf(families), log::add);
        loader.look();
    }

    private void settle() {
        for (int i = 0; i <= Folder.QUIET_LOOKS; i++) {
            loader.look();
        }
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(etc.resolve(name), text);
    }

    private String problem(String pid) {
        return (String) admin.stored.get(pid).get(Publisher.PROBLEM);
    }

    @ParameterizedTest
    @CsvSource({
        "cellwright.sms60-table.cfg, cellwright.sms60~table",
        "Cellwright.SMS60-Left-2.b.CFG, cellwright.sms60~Left-2.b",
        "cellwright.journal.cfg, cellwright.journal"
    })
    void theFirstLookPublishesEachFile(String name, String pid) throws IOException {
        Path file = write(name, "Port = COM3\nservice.pid = other");
        start();
        assertThat(admin.stored)
                .isEqualTo(Map.of(
                        pid,
                        Map.of(
                                "Port",
                                "COM3",
                                "service.pid",
                                pid,
                                Publisher.FILE,
                                file.toFile().toURI().toString())));
        assertThat(log).isEmpty();
    }

    @Test
    void aFileIsAppliedOnlyOnceItHasStoppedGrowing() throws IOException {
        start();
        for (String text : List.of("", "po", "port = COM1", "port = COM10")) {
            write(FILE, text);
            loader.look();
            loader.look();
        }
        assertThat(admin.events).isEmpty();
        loader.look();
        assertThat(admin.events).containsExactly("update " + TABLE);
        assertThat(admin.stored.get(TABLE)).containsEntry("port", "COM10");
    }

    @ParameterizedTest
    @CsvSource({"-400", "400"})
    void anEditCountsWhereverTheClockHasJumpedTo(int days) throws IOException {
        write(FILE, "port = a");
        start();
        Files.setLastModifiedTime(
                write(FILE, "port = b"), FileTime.from(Instant.now().plus(Duration.ofDays(days))));
        settle();
        assertThat(admin.stored.get(TABLE)).containsEntry("port", "b");
        write(FILE, "port = c");
        settle();
        assertThat(admin.stored.get(TABLE)).containsEntry("port", "c");
    }

    @Test
    void deleteAndRenameIsOneChange() throws IOException {
        Path file = write(FILE, "port = a");
        start();
        admin.events.clear();
        Path draft = write(FILE + "~", "port = bb");
        Files.delete(file);
        loader.look();
        loader.look();
        Files.move(draft, file);
        settle();
        assertThat(admin.events).containsExactly("update " + TABLE);
    }

    @Test
    void aNewCommentOrARestartUpdatesNothing() throws IOException {
        write(FILE, "port = a");
        start();
        write(FILE, "# left\nport = a");
        settle();
        start();
        assertThat(admin.events).containsExactly("update " + TABLE);
    }

    @Test
    void aRenamedDeviceLeavesBeforeItReturns() throws IOException {
        Path file = write(FILE, "port = a");
        start();
        Files.move(file, etc.resolve("cellwright.sms60-a.cfg"));
        settle();
        assertThat(admin.events).endsWith("delete " + TABLE, "update cellwright.sms60~a");
    }

    @Test
    void deletesWhatLostItsFileWhileTheServerWasOffAndNothingElse() {
        admin.stored.put(TABLE, Map.of(Publisher.FILE, "file:/old/" + etc.getFileName() + "/" + FILE));
        admin.stored.put("cellwright.e10~program", Map.of("port", "sim:"));
        admin.stored.put("cellwright.e10~a", Map.of(Publisher.FILE, "file:/x/deploy/cellwright.e10-a.cfg"));
        start();
        assertThat(admin.events).containsExactly("delete " + TABLE);
    }

    @Test
    void aProblemIsPublishedLoggedOnceAndClearedWhenMended() throws IOException {
        write(FILE, "port = a\nbaud");
        start();
        write("cellwright.web.cfg", "port = 1");
        settle();
        assertThat(problem(TABLE)).startsWith("line 2: ");
        assertThat(log).containsExactly(FILE + ": " + problem(TABLE));
        write(FILE, "port = a");
        settle();
        assertThat(problem(TABLE)).isNull();
    }

    @ParameterizedTest
    @ValueSource(strings = {FILE + ".txt", "cellwright.sms60-table.properties", "cellwright-sms60-table.cfg"})
    void aNearMissOfTheNameIsReportedUntilTheRealFileIsThere(String name) throws IOException {
        write(name, "port = a");
        start();
        assertThat(problem(TABLE)).endsWith("rename it to " + FILE);
        write(FILE, "port = b");
        settle();
        assertThat(admin.stored.get(TABLE)).containsEntry("port", "b").doesNotContainKey(Publisher.PROBLEM);
        assertThat(log).last().asString().startsWith(name + ": the file is ignored");
    }

    @ParameterizedTest
    @ValueSource(strings = {FILE + ".removed", FILE + ".bak", FILE + "~", "." + FILE + ".swp", "org.ops4j.cfg"})
    void backupsAndOthersFilesAreLeftAlone(String name) throws IOException {
        write(name, "port = a");
        start();
        assertThat(admin.stored).isEmpty();
    }

    @Test
    void twoFilesForOneConfigurationAreAProblem() {
        Content content = new Content(Map.of(), List.of());
        Plan plan = Plan.of(Map.of(Path.of(FILE), content, Path.of("cellwright.sms60-table.CFG"), content), Set.of());
        assertThat(plan.warnings()).singleElement().asString().contains("keep one of the two files");
    }

    @ParameterizedTest
    @ValueSource(strings = {"cellwright.sms60.cfg", "cellwright.sms60-.cfg", "cellwright.sms60_table.cfg"})
    void aDeviceWithoutANameIsReportedOnceItsDriverIsThere(String name) throws IOException {
        write(name, "port = a");
        start();
        families.add("sms60");
        loader.look();
        assertThat(admin.stored).containsOnlyKeys("cellwright.sms60~unnamed");
        assertThat(problem("cellwright.sms60~unnamed")).endsWith("rename it to cellwright.sms60-<name>.cfg");
        assertThat(log).hasSize(1);
    }

    @Test
    void aFamilysFileWithoutAPortOnlyGetsAWarning() throws IOException {
        write("cellwright.sms60.cfg", "baud = 1");
        families.add("sms60");
        start();
        assertThat(problem("cellwright.sms60")).isNull();
        assertThat(log).singleElement().asString().contains("cellwright.sms60-<name>.cfg");
    }

    @Test
    void whatIsNotAFileIsAProblem() throws IOException {
        Files.createDirectory(etc.resolve(FILE));
        start();
        assertThat(problem(TABLE)).contains("must be a text file");
    }

    @Test
    void aConfigurationThatCannotBeStoredIsTriedAgainAndHoldsUpNoOther() throws IOException {
        write(FILE, "port = a");
        write("cellwright.web.cfg", "port = 1");
        admin.unwritable.add(TABLE);
        start();
        settle();
        assertThat(admin.stored).containsOnlyKeys("cellwright.web");
        assertThat(log).singleElement().asString().contains("disk full");
        admin.unwritable.clear();
        loader.look();
        assertThat(admin.stored).containsKey(TABLE);
    }

    @Test
    void theComponentLoadsOnActivationAndThenFollowsWithoutEquipment() throws Exception {
        Path file = write(FILE, "port = ${karaf.etc}");
        ConfigComponent component = new ConfigComponent(
                FakeAdmin.fake(BundleContext.class, (self, method, args) -> etc.toString()), admin.service());
        try {
            assertThat(admin.stored.get(TABLE)).containsEntry("port", etc.toString());
            assertThatThrownBy(() -> component.add("e10", "a", Map.of())).hasMessageContaining("No driver is running");
            Files.delete(file);
            await().atMost(30, TimeUnit.SECONDS).until(admin.stored::isEmpty);
        } finally {
            component.close();
        }
    }
}
