package org.cellwright.journal.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cellwright.api.Reason;
import org.cellwright.journal.Counters;
import org.cellwright.journal.JobStore;
import org.cellwright.journal.Journal;
import org.cellwright.journal.Outcome;
import org.cellwright.journal.Part;
import org.cellwright.journal.PartQuery;
import org.cellwright.journal.Reading;
import org.junit.jupiter.api.Test;

class HistoryTest extends EitherDatabase {
    @Test
    void theDatabaseRefusesToRewriteHistory() {
        Journal journal = journal();
        addJob(journal, "job-1", Optional.of(new JobStore.RequestKey("k", "f")));
        journal.counters().set("plates", 2, "olga");
        numbered(journal)
                .close(Outcome.MARKED, Optional.empty(), TOOK, List.of(new Reading("cam", "2", Optional.empty())));
        List<String> rewrites = new ArrayList<>(List.of(
                "UPDATE record SET outcome = 'failed'",
                "UPDATE part SET recipe = 'x'",
                "UPDATE part_variable SET value = 'x'",
                "UPDATE counter SET next_value = 0",
                "UPDATE claim SET combination = 'x'"));
        for (String table : List.of(
                "record",
                "part",
                "part_variable",
                "reading",
                "counter",
                "counter_use",
                "counter_kind",
                "counter_skip",
                "claim",
                "recipe",
                "job",
                "job_rows",
                "job_request",
                "job_record")) {
            rewrites.add("DELETE FROM " + table);
            if (isShared()) {
                rewrites.add("TRUNCATE " + table + " CASCADE");
            }
        }

        for (String rewrite : rewrites) {
            assertThatThrownBy(() -> sql(rewrite), rewrite)
                    .isInstanceOf(SQLException.class)
                    .hasMessageFindingMatch("only added to|never goes back|frees its claim");
        }
    }

    @Test
    void anyTextIsKeptExactlyAndToldFromItsNeighbour() {
        Journal journal = journal();
        String noise = new Random(1)
                .ints(20_000, 0x4E00, 0x9FFF)
                .mapToObj(Character::toString)
                .collect(Collectors.joining());
        List<String> texts = List.of(
                "a\0b",
                "ab",
                "a\uFFFF0000b",
                "\uD800",
                "\uD801",
                "?",
                "\uD83D\uDE00",
                "é",
                "e\u0301",
                "É",
                "",
                " ",
                noise + "1",
                noise + "2",
                StoredText.indexed(noise + "1"),
                "\0".repeat(160));

        for (String text : texts) {
            Map<String, String> variables = Map.of("SN", text, "n" + text, "x");
            Part closed = open(journal, variables, "SN")
                    .close(
                            Outcome.MARKED,
                            Optional.of(text),
                            TOOK,
                            List.of(new Reading("cam", text, Optional.of(text))));
            assertThat(journal.find(PartQuery.all().withVariables(variables))).containsExactly(closed);
            assertFails(() -> open(journal, Map.of("sn", text), "sn"), Reason.DUPLICATE, "part " + closed.id());
            addJob(journal, "job" + closed.id(), Optional.of(new JobStore.RequestKey(text, text)));
            assertThat(journal.jobs().requested(text)).contains(new JobStore.Requested("job" + closed.id(), text));
        }
        assertThat(journal.holdersOf(
                                texts.stream().map(text -> Map.of("SN", text)).toList())
                        .values())
                .extracting(part -> part.variables().get("SN"))
                .isEqualTo(texts);
    }

    @Test
    void namesIgnoreLetterCaseBeyondAsciiAndAreListedInOneOrder() throws Exception {
        if (isShared()) {
            useOwnDatabase();
            // As in a database with a language's collation.
            sql(
                    "DROP TRIGGER counter_only_rises ON counter; ALTER TABLE counter ALTER name_key TYPE TEXT COLLATE \"und-x-icu\"");
        }
        Journal journal = journal();
        open(journal, Map.of("GRÖßE", "1"));
        Stream.of("Ärmel", "z", "a_b", "a1").forEach(name -> journal.counters().set(name, 5, "olga"));

        assertThat(holderOf(journal, Map.of("größe", "1"))).isPresent();
        assertThat(JournalFixture.nextValue(journal, "äRMEL")).isEqualTo(5);
        assertThat(journal.counters().list())
                .extracting(Counters.Status::name)
                .containsExactly("a1", "a_b", "z", "ärmel");
    }
}
