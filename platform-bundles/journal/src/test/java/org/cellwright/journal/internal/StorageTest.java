package org.cellwright.journal.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cellwright.api.Reason;
import org.cellwright.journal.Journal;
import org.cellwright.journal.Numbering;
import org.cellwright.journal.OpenPart;
import org.cellwright.journal.Outcome;
import org.cellwright.journal.Part;
import org.cellwright.journal.PartQuery;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StorageTest extends JournalFixture {
    private static final String FULL =
            "CREATE TRIGGER no_room BEFORE INSERT ON record BEGIN SELECT RAISE(ABORT, 'disk is full'); END";

    @Test
    void commitsAreFullySynchronisedInWalMode() throws Exception {
        try (Sql sql = new SqliteFile(file()).connect()) {
            assertThat(sql.number("PRAGMA synchronous")).isEqualTo(2);
            assertThat(sql.query("PRAGMA journal_mode", row -> row.text(1))).containsExactly("wal");
        }
    }

    @Test
    void aFailedOpeningWriteLeavesNothingBehind() throws Exception {
        Journal journal = journal();
        journal.checkWritable();
        sql(FULL);
        assertFails(() -> numbered(journal), Reason.STORAGE, "journal.db", "disk is full");

        sql("DROP TRIGGER no_room");
        assertThat(numbered(journal).variables()).containsEntry("SN", "1");
        assertThat(sql("SELECT id FROM part")).hasSize(1);
    }

    @Test
    void aPartWhoseClosingWriteFailedIsUnknownAndAnotherInHandStaysSo() throws Exception {
        Journal journal = journal();
        OpenPart part = numbered(journal);
        numbered(journal);
        sql(FULL);
        assertFails(() -> close(part, Outcome.MARKED), Reason.STORAGE, "disk is full");

        sql("DROP TRIGGER no_room");
        assertThat(journal.find(PartQuery.all()))
                .extracting(Part::outcome)
                .containsExactly(Outcome.UNKNOWN, Outcome.MARKING);
    }

    @Test
    void aDatabaseThatCannotBeOpenedIsTriedAgain() throws Exception {
        Files.writeString(base.resolve("store"), "in the way");
        Journal journal = journal();
        assertFails(journal::checkWritable, Reason.STORAGE, "journal.db");

        Files.delete(base.resolve("store"));
        assertThat(JournalFixture.nextValue(journal, "plates")).isEqualTo(1);
    }

    @Test
    void aDatabaseFromANewerVersionIsRefusedUntouched() throws Exception {
        try (SqlJournal first = journal()) {
            numbered(first);
        }
        sql("INSERT INTO flyway_schema_history (installed_rank, version, description, type, script, installed_by,"
                + " execution_time, success) VALUES (99, '99', 'later', 'SQL', 'V99__later.sql', '', 1, 1)");
        byte[] before = Files.readAllBytes(file());

        assertFails(journal()::checkWritable, Reason.STORAGE, "newer Cellwright", "99");
        assertThat(file()).hasBinaryContent(before);
    }

    @Test
    void aFileThatIsNoDatabaseIsRefusedUntouched() throws Exception {
        Files.createDirectories(file().getParent());
        Files.writeString(file(), "notes ".repeat(100));

        assertFails(journal()::checkWritable, Reason.STORAGE, "not a database");
        assertThat(file()).hasContent("notes ".repeat(100));
    }

    @Test
    void aFileRemovedWhileInUseIsNotStartedAfresh() throws Exception {
        Journal journal = journal();
        numbered(journal);
        Files.delete(file());

        assertFails(() -> numbered(journal), Reason.STORAGE, "removed");
        assertFails(() -> numbered(journal), Reason.STORAGE, "removed");
        assertThat(file()).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "staton | a | did you mean station?",
                "station | a b | is not a name",
                "url | jdbc:mysql://db/plant | only SQLite and PostgreSQL",
                "url | '' | only SQLite",
                "url | jdbc:sqlite::memory: | plain path",
                "url | jdbc:sqlite:a.db?synchronous=off | plain path"
            })
    void aWrongSettingIsNamedOnUse(String key, String value, String cure) {
        assertFails(journal(Map.of(key, value))::checkWritable, Reason.STORAGE, "cellwright.journal.cfg: " + key, cure);
        assertThat(base).isEmptyDirectory();
    }

    @Test
    void aSettingsFileThatWasReadOnlyInPartIsRefused() {
        Journal journal = journal(Map.of("cellwright.problem", "line 2: the key is missing"));

        assertFails(journal::checkWritable, Reason.STORAGE, "cellwright.journal.cfg: line 2: the key is missing");
        assertThat(base).isEmptyDirectory();
    }

    @Test
    void settingsAreReadAsTheyWereMeant() {
        Journal journal = journal(
                Map.of("ï»¿URL", "jdbc:sqlite:other/j.db  ", "Station", "SÃ¼d ", "service.pid", "cellwright.journal"));

        assertThat(close(numbered(journal), Outcome.MARKED).station()).isEqualTo("Süd");
        assertThat(base.resolve("other/j.db")).exists();
    }

    @Test
    void aSettingsFileThatWasNotLoadedDoesNotFallBackToTheDefault() throws Exception {
        Files.writeString(base.resolve("cellwright.journal.cfg"), "url = jdbc:sqlite:C:\\users\\j.db\n");

        assertFails(journal(Map.of())::checkWritable, Reason.STORAGE, "has not been loaded");
        assertThat(file()).doesNotExist();
    }

    @Test
    void anErrorWithinATransactionLeavesTheJournalUsable() {
        SqlJournal journal = journal();
        Numbering broken = new Numbering(List.of(), TODAY, values -> {
            throw new StackOverflowError();
        });

        assertThatThrownBy(() -> journal.open(details(Map.of()), broken, Set.of()))
                .isInstanceOf(StackOverflowError.class);

        assertThat(journal.addFailed(details(Map.of()), "broken", TOOK, List.of())
                        .id())
                .isOne();
    }
}
