package org.cellwright.journal.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cellwright.api.Reason;
import org.cellwright.journal.JobStore;
import org.cellwright.journal.Journal;
import org.cellwright.journal.Outcome;
import org.cellwright.journal.Part;
import org.cellwright.journal.PartQuery;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResolveTest extends EitherDatabase {
    @ParameterizedTest
    @CsvSource({"marked, true", "scrapped, true", "unmarked, false"})
    void aDecisionIsAnAddedRecordAndOnlyUnmarkedFreesTheClaim(String word, boolean held) throws Exception {
        Journal journal = journal();
        Outcome outcome = Outcome.parseDecision(word);
        close(open(journal, Map.of("SN", "7"), "SN"), Outcome.UNKNOWN);

        Part resolved = journal.resolve(1, outcome, "olga");

        assertThat(journal.find(PartQuery.all())).containsExactly(resolved);
        assertThat(resolved.resolvedBy()).contains("olga");
        assertThat(resolved.details().user()).isEqualTo("operator");
        assertThat(sql("SELECT outcome FROM record ORDER BY id")).containsExactly("marking", "unknown", outcome.word());
        assertThat(journal.unresolved()).isEmpty();
        assertThat(holderOf(journal, Map.of("SN", "7")).isPresent()).isEqualTo(held);
        assertThat(sql("SELECT part_id FROM claim")).hasSize(held ? 1 : 0);
        assertFails(() -> journal.resolve(1, Outcome.FAILED, "ivan"), Reason.INVALID_INPUT, "as olga decided");
    }

    @Test
    void aPartInHandCannotBeResolvedHereOrElsewhere() {
        Journal journal = journal();
        Journal other = journal(Map.of("station", "two"));
        numbered(journal);

        assertFails(() -> journal.resolve(1, Outcome.FAILED, "olga"), Reason.INVALID_INPUT, "is marking");
        assertFails(() -> other.resolve(1, Outcome.FAILED, "olga"), Reason.BUSY, "station one");
        assertFails(() -> journal.resolve(2, Outcome.FAILED, "olga"), Reason.NOT_FOUND, "no part 2");
        assertThat(other.unresolved()).isEmpty();
    }

    @Test
    void aMarkedPartCanBeScrappedButNotUnmarked() {
        Journal journal = journal();
        close(numbered(journal), Outcome.MARKED);

        assertFails(() -> journal.resolve(1, Outcome.FAILED, "olga"), Reason.INVALID_INPUT, "is marked");
        assertThat(journal.resolve(1, Outcome.SCRAPPED, "olga").outcome()).isEqualTo(Outcome.SCRAPPED);
    }

    @Test
    void manyCombinationsAreLookedUpAtOnce() {
        Journal journal = journal();
        close(open(journal, Map.of("LOT", "A", "SN", "249")), Outcome.MARKED);
        close(open(journal, Map.of("LOT", "B", "SN", "3")), Outcome.MARKED);
        close(open(journal, Map.of("LOT", "A", "SN", "010")), Outcome.MARKED);

        assertThat(journal.holdersOf(IntStream.range(0, 250)
                        .mapToObj(i -> Map.of("lot", "A", "sn", "" + i))
                        .toList()))
                .containsOnlyKeys(249);
    }

    /** As when the opening record was committed although its write threw, so that the job added a failed part. */
    @ParameterizedTest
    @CsvSource({"MARKED, 3", "SCRAPPED, 3", "FAILED, 2"})
    void aDecisionSettlesItsRowEvenIfAFailedPartFollows(Outcome decision, int done) {
        SqlJournal first = journal();
        first.jobs()
                .add(
                        "job-1",
                        "operator",
                        new JobStore.RecipeText("plate", "plate.yaml", "abc", ""),
                        5,
                        new byte[1],
                        Optional.empty());
        long unknown = numbered(first).id();
        first.close();
        SqlJournal journal = journal();
        journal.addFailed(details(Map.of()), "STORAGE", TOOK, List.of());

        journal.resolve(unknown, decision, "olga");

        assertThat(journal.jobs().job("job-1").done()).isEqualTo(done);
    }
}
