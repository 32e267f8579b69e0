package org.cellwright.journal.internal;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.journal.CounterRule;
import org.cellwright.journal.Counters;
import org.cellwright.journal.JobStore;
import org.cellwright.journal.Journal;
import org.cellwright.journal.Numbering;
import org.cellwright.journal.OpenPart;
import org.cellwright.journal.Outcome;
import org.cellwright.journal.Part;
import org.cellwright.journal.PartDetails;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;

/** Journals in a folder of their own, and a way round them to the database. */
abstract class JournalFixture {
    static final Instant NOW = Instant.parse("2026-03-04T05:06:07Z");
    static final LocalDate TODAY = LocalDate.of(2026, 3, 4);
    static final Duration TOOK = Duration.ofMillis(1500);

    static CounterRule plain(String counter) {
        return new CounterRule(counter, 1, 1, CounterRule.DECIMAL, CounterRule.Restart.NEVER);
    }

    static Optional<Part> holderOf(Journal journal, Map<String, String> combination) {
        return Optional.ofNullable(journal.holdersOf(List.of(combination)).get(0));
    }

    /** Gives SN one digit from a counter. */
    static Numbering digit(CounterRule rule, LocalDate day) {
        return new Numbering(List.of(rule), day, values -> {
            long value = requireNonNull(values.get(rule.name()));
            if (value > 9) {
                throw new CellwrightException(Reason.OUT_OF_RANGE, "too wide");
            }
            return Map.of("SN", Long.toString(value));
        });
    }

    static Numbering digit(String counter) {
        return digit(plain(counter), TODAY);
    }

    @TempDir
    Path base;

    private final List<SqlJournal> journals = new ArrayList<>();

    @AfterEach
    void closeJournals() {
        journals.forEach(SqlJournal::close);
    }

    SqlJournal journal() {
        return journal(Map.of("station", "one"));
    }

    SqlJournal journal(Map<String, String> properties) {
        return journal(base, properties);
    }

    SqlJournal journal(Path server, Map<String, String> properties) {
        SqlJournal journal = new SqlJournal(server, server, properties, clock());
        journals.add(journal);
        return journal;
    }

    Clock clock() {
        return Clock.fixed(NOW, ZoneOffset.UTC);
    }

    Connection connect() throws SQLException {
        return DriverManager.getConnection("jdbc:sqlite:" + file());
    }

    static void addJob(Journal journal, String id, Optional<JobStore.RequestKey> key) {
        journal.jobs()
                .add(
                        id,
                        "olga",
                        new JobStore.RecipeText("plate", "plate.yaml", "abc", "steps: []"),
                        5,
                        new byte[] {0, 1},
                        key);
    }

    Path file() {
        return base.resolve("store/journal.db");
    }

    static PartDetails details(Map<String, String> variables) {
        return new PartDetails("operator", "job-1", 3, "plate", "abc", variables, List.of("left", "right"));
    }

    static OpenPart open(Journal journal, Map<String, String> variables, String... unique) {
        return journal.open(details(variables), new Numbering(List.of(), TODAY, values -> Map.of()), Set.of(unique));
    }

    static OpenPart numbered(Journal journal) {
        return journal.open(details(Map.of()), digit("plates"), Set.of("SN"));
    }

    static Part close(OpenPart part, Outcome outcome) {
        return part.close(outcome, Optional.empty(), TOOK, List.of());
    }

    static void assertFails(Runnable work, Reason reason, String... words) {
        assertThatThrownBy(work::run)
                .isInstanceOfSatisfying(
                        CellwrightException.class,
                        e -> assertThat(e.describe()).startsWith(reason + ": ").contains(words));
    }

    /** The first column of what the statement returns. */
    List<String> sql(String text) throws SQLException {
        List<String> column = new ArrayList<>();
        try (Connection connection = connect();
                Statement statement = connection.createStatement()) {
            if (statement.execute(text)) {
                try (ResultSet rows = statement.getResultSet()) {
                    while (rows.next()) {
                        column.add(rows.getString(1));
                    }
                }
            }
        }
        return column;
    }

    /** What a counter would give next; 1 if it has never been used. */
    static long nextValue(Journal journal, String counter) {
        return journal.counters().list().stream()
                .filter(each -> each.name().equalsIgnoreCase(counter))
                .mapToLong(Counters.Status::next)
                .findAny()
                .orElse(1);
    }
}
