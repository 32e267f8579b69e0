package org.cellwright.journal.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.cellwright.api.Reason;
import org.cellwright.journal.Journal;
import org.cellwright.journal.OpenPart;
import org.cellwright.journal.Outcome;
import org.cellwright.journal.Part;
import org.cellwright.journal.PartQuery;
import org.cellwright.journal.Reading;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PartRecordsTest extends EitherDatabase {
    @Test
    void aPartReadsBackWithAllThatWasRecorded() {
        Journal journal = journal();
        Map<String, String> variables = Map.of("Lot", "010", "NAME", "Sørensen'; --");
        List<Reading> readings =
                List.of(new Reading("cam", "A", Optional.of("B")), new Reading("cam", "A", Optional.empty()));
        Part closed = open(journal, variables).close(Outcome.MARKED, Optional.of("TIMEOUT: late"), TOOK, readings);

        assertThat(journal.find(PartQuery.all())).containsExactly(closed);
        assertThat(closed)
                .isEqualTo(new Part(
                        1,
                        NOW,
                        "one",
                        details(variables),
                        Outcome.MARKED,
                        Optional.of("TIMEOUT: late"),
                        Optional.of(TOOK),
                        Optional.empty(),
                        readings));
    }

    @Test
    void pagesGoBackFromTheNewestPartWhileNewOnesArrive() {
        Journal journal = journal();
        IntStream.rangeClosed(1, 7).forEach(i -> close(open(journal, Map.of("LOT", "L" + i % 2)), Outcome.MARKED));
        PartQuery odd = PartQuery.all().withVariables(Map.of("lot", "L1"));

        assertThat(journal.find(PartQuery.all().last(3))).map(Part::id).containsExactly(5L, 6L, 7L);
        close(open(journal, Map.of("LOT", "L1")), Outcome.MARKED);
        assertThat(journal.find(PartQuery.all().before(5).last(3)))
                .map(Part::id)
                .containsExactly(2L, 3L, 4L);
        assertThat(journal.find(PartQuery.all().before(2).last(3)))
                .map(Part::id)
                .containsExactly(1L);
        assertThat(journal.find(PartQuery.all().before(1))).isEmpty();
        assertThat(journal.find(PartQuery.all().after(2).before(5)))
                .map(Part::id)
                .containsExactly(3L, 4L);
        assertThat(journal.find(odd.before(7).last(2))).map(Part::id).containsExactly(3L, 5L);
    }

    @Test
    void aValueIsFoundExactlyUnderAnyNameAndEachPartOnce() {
        Journal journal = journal();
        String longText = "x".repeat(500);
        close(open(journal, Map.of("SN", "007", "LOT", "007")), Outcome.MARKED);
        close(open(journal, Map.of("SN", "7", "NOTE", longText + "a")), Outcome.MARKED);
        close(open(journal, Map.of("SN", "a'%_\0", "LOT", "007")), Outcome.UNKNOWN);
        Function<PartQuery, List<Long>> ids =
                query -> journal.find(query).stream().map(Part::id).toList();
        PartQuery lot = PartQuery.all().withValue("007");

        assertThat(ids.apply(lot)).containsExactly(1L, 3L);
        assertThat(ids.apply(lot.last(1))).containsExactly(3L);
        assertThat(ids.apply(lot.before(3))).containsExactly(1L);
        assertThat(ids.apply(lot.withOutcome(Outcome.UNKNOWN))).containsExactly(3L);
        assertThat(ids.apply(lot.withVariables(Map.of("SN", "007")))).containsExactly(1L);
        assertThat(ids.apply(PartQuery.all().withValue("a'%_\0"))).containsExactly(3L);
        assertThat(ids.apply(PartQuery.all().withValue(longText + "a"))).containsExactly(2L);
        for (String other : List.of("00", "%", "A'%_\0", longText + "b", "")) {
            assertThat(ids.apply(PartQuery.all().withValue(other))).isEmpty();
        }
    }

    @Test
    void aCounterStartsAtOneAndNeverRepeatsAfterAFailureOrARestart() {
        SqlJournal first = journal();
        assertThat(JournalFixture.nextValue(first, "plates")).isEqualTo(1);
        assertThat(close(numbered(first), Outcome.FAILED).variables()).containsEntry("SN", "1");
        first.close();

        Journal second = journal();
        assertThat(JournalFixture.nextValue(second, "PLATES")).isEqualTo(2);
        assertThat(numbered(second).variables()).containsEntry("SN", "2");
    }

    @Test
    void aCounterThatHasRunOutOpensNoPart() {
        Journal journal = journal();
        IntStream.range(0, 9).forEach(i -> numbered(journal));

        assertFails(() -> numbered(journal), Reason.OUT_OF_RANGE, "too wide");
        assertThat(JournalFixture.nextValue(journal, "plates")).isEqualTo(10);
        assertThat(journal.find(PartQuery.all())).hasSize(9);
    }

    @Test
    void twoConnectionsNeverShareACounterValue() {
        List<Journal> journals = List.of(journal(), journal(Map.of("station", "two")));
        journals.forEach(Journal::checkWritable);
        List<CompletableFuture<String>> taken = IntStream.range(0, 8)
                .mapToObj(i -> CompletableFuture.supplyAsync(
                        () -> numbered(journals.get(i % 2)).variables().get("SN"), work -> new Thread(work).start()))
                .toList();

        assertThat(taken.stream().map(CompletableFuture::join))
                .containsExactlyInAnyOrder("1", "2", "3", "4", "5", "6", "7", "8");
    }

    @ParameterizedTest
    @ValueSource(strings = {"marking", "marked", "unknown"})
    void aCombinationIsHeldInAnyOrderAndCaseAndItsRefusalUsesNoNumber(String outcome) {
        Journal journal = journal();
        OpenPart first = open(journal, Map.of("PART", "A", "LOT", "1"), "PART", "LOT");
        if (!outcome.equals("marking")) {
            close(first, Outcome.parse(outcome));
        }

        assertFails(
                () -> journal.open(details(Map.of("lot", "1", "part", "A")), digit("c"), Set.of("Lot", "Part")),
                Reason.DUPLICATE,
                "lot=\"1\", part=\"A\"",
                "part 1");
        assertThat(JournalFixture.nextValue(journal, "c")).isEqualTo(1);
        assertThat(open(journal, Map.of("PART", "a", "LOT", "1"), "PART", "LOT").id())
                .isEqualTo(2);
    }

    @Test
    void whatARecipeWithoutUniqueMarkedCountsToo() {
        Journal journal = journal();
        close(open(journal, Map.of("SN", "7", "LOT", "1")), Outcome.MARKED);

        assertFails(() -> open(journal, Map.of("SN", "7"), "SN"), Reason.DUPLICATE, "part 1");
    }

    @Test
    void anUntouchedPartFreesItsCombination() {
        Journal journal = journal();
        journal.addFailed(details(Map.of("SN", "7")), "TIMEOUT: no part", TOOK, List.of());
        close(open(journal, Map.of("SN", "7"), "SN"), Outcome.FAILED);
        assertThat(holderOf(journal, Map.of("SN", "7"))).isEmpty();

        open(journal, Map.of("SN", "7"), "SN");
        assertThat(holderOf(journal, Map.of("sn", "7")).map(Part::id)).contains(3L);
    }

    @Test
    void anOpenPartIsMarkingOnlyToItsHolderAndOnlyItsOwnStationSettlesIt() throws Exception {
        SqlJournal holder = journal();
        numbered(holder);
        Journal other = journal(Map.of("station", "two"));
        PartQuery unknown = PartQuery.all().withOutcome(Outcome.UNKNOWN);

        assertThat(holder.find(PartQuery.all().withOutcome(Outcome.MARKING)))
                .extracting(Part::outcome)
                .containsExactly(Outcome.MARKING);
        assertThat(holder.find(unknown)).isEmpty();
        assertThat(other.find(unknown)).extracting(Part::outcome).containsExactly(Outcome.UNKNOWN);
        assertThat(sql("SELECT outcome FROM record ORDER BY id")).containsExactly("marking");

        holder.close();
        try (SqlJournal restarted = journal()) {
            assertThat(restarted.find(unknown)).hasSize(1);
        }
        journal().checkWritable();
        assertThat(sql("SELECT outcome FROM record ORDER BY id")).containsExactly("marking", "unknown");
    }

    @Test
    void findFiltersAndPages() {
        Journal journal = journal();
        for (String lot : List.of("010", "10", "010", "010")) {
            close(open(journal, Map.of("LOT", lot, "PART", "A")), Outcome.MARKED);
        }
        journal.addFailed(details(Map.of("LOT", "010")), "TIMEOUT: no part", TOOK, List.of());
        PartQuery lot = PartQuery.all().withVariables(Map.of("lot", "010"));
        Function<PartQuery, List<Long>> ids =
                query -> journal.find(query).stream().map(Part::id).toList();

        assertThat(ids.apply(lot)).containsExactly(1L, 3L, 4L, 5L);
        assertThat(ids.apply(lot.first(2).after(1))).containsExactly(3L, 4L);
        assertThat(ids.apply(lot.last(2))).containsExactly(4L, 5L);
        assertThat(ids.apply(lot.withId(3))).containsExactly(3L);
        assertThat(ids.apply(lot.withOutcome(Outcome.MARKED))).containsExactly(1L, 3L, 4L);
        assertThat(ids.apply(PartQuery.all().withOutcome(Outcome.FAILED))).containsExactly(5L);
        assertThat(ids.apply(lot.withVariables(Map.of("Lot", "10", "part", "A"))))
                .containsExactly(2L);
        assertThat(ids.apply(lot.withVariables(Map.of("PART", "a")))).isEmpty();
    }
}
