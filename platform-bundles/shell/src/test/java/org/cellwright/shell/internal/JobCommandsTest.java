package org.cellwright.shell.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.jobs.Job;
import org.cellwright.jobs.JobListener;
import org.cellwright.jobs.JobRequest;
import org.cellwright.jobs.Jobs;
import org.cellwright.journal.Journal;
import org.cellwright.journal.Outcome;
import org.cellwright.journal.Part;
import org.cellwright.journal.PartDetails;
import org.cellwright.journal.PartQuery;
import org.cellwright.shell.internal.job.JobRun;
import org.cellwright.shell.internal.journal.JournalFind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JobCommandsTest {
    private final Bench bench = new Bench();
    private final CompletableFuture<Void> finished = new CompletableFuture<>();
    private final List<Object> started = new ArrayList<>();

    JobCommandsTest() {
        Job job = bench.fake(
                Job.class,
                "job",
                Map.of("id", "j1", "parts", 2, "marked", 1, "finished", finished, "stop", (Bench.Answer)
                        none -> finished.completeExceptionally(new CellwrightException(Reason.STOPPED, "stopped"))));
        Bench.Answer start = arguments -> {
            started.add(arguments.get(0));
            ((JobListener) arguments.get(1)).partEnded(job, part(1));
            return job;
        };
        bench.services.add(bench.fake(Jobs.class, "jobs", Map.of("start", start, "recipes", List.of("plate", "tag"))));
    }

    private static Part part(long id) {
        PartDetails details =
                new PartDetails("olga", "j1", 1, "plate", "ab", Map.of("SN", "000123"), List.of("marker"));
        return new Part(
                id, Bench.NOW, "s1", details, Outcome.MARKED, Optional.empty(), Optional.of(Duration.ofSeconds(2)));
    }

    private void journalOf(int parts) {
        Bench.Answer find = arguments -> {
            PartQuery query = (PartQuery) arguments.get(0);
            started.add(query);
            long skipped = query.fromEnd() ? Math.max(0, parts - query.limit()) : query.afterId();
            return IntStream.rangeClosed(1, parts)
                    .skip(skipped)
                    .limit(query.limit())
                    .mapToObj(JobCommandsTest::part)
                    .toList();
        };
        bench.services.add(bench.fake(Journal.class, "journal", Map.of("find", find)));
    }

    @Test
    void runPassesEverythingOnAsTyped() throws Exception {
        finished.complete(null);
        assertThat(bench.run(new JobRun(), "plate", "--data", "01.csv", "LOT=007"))
                .isEqualTo("ok");
        assertThat(started)
                .containsExactly(
                        JobRequest.of("plate", "olga").withData("01.csv").withVariables(Map.of("LOT", "007")));
    }

    @Test
    void ctrlCStopsTheJobAndShowsWhatWasMarked() throws Exception {
        bench.ctrlC();
        assertThat(bench.run(new JobRun(), "plate", "--count", "2")).isEqualTo("STOPPED: stopped");
        assertThat(bench.out).containsExactly("1/2 marked  SN=000123", "Job j1: 1 of 2 marked");
    }

    @Test
    void aCountThatIsTooLargeDoesNotWrapRound() throws Exception {
        assertThat(bench.run(new JobRun(), "plate", "--count", "4294967297")).startsWith("OUT_OF_RANGE: --count");
        assertThat(started).isEmpty();
    }

    @Test
    void completionOffersRecipes() {
        assertThat(NameCompleter.complete(bench, "job:run", List.of("--count", "2"), "p"))
                .containsExactly("plate");
    }

    @Test
    void findPrintsEveryFieldAsJson() throws Exception {
        journalOf(1);
        bench.run(new JournalFind(), "SN=000123", "--json", "--outcome", "marked");
        assertThat(started)
                .containsExactly(
                        PartQuery.all().withVariables(Map.of("SN", "000123")).withOutcome(Outcome.MARKED));
        assertThat(bench.printed()).isEqualToIgnoringWhitespace("""
                [{"id":1,"time":"2026-01-02T03:04:05Z","recipe":"plate","outcome":"marked","variables":{"SN":"000123"},
                "error":null,"station":"s1","user":"olga","job":"j1","row":1,"recipeHash":"ab","heads":["marker"],
                "durationMs":2000}]
                """);
    }

    @ParameterizedTest
    @ValueSource(ints = {1000, 2001})
    void jsonHoldsEveryPage(int parts) throws Exception {
        journalOf(parts);
        bench.run(new JournalFind(), "--json");
        assertThat(bench.out).hasSize(parts + 2).doesNotHaveDuplicates();
        assertThat(bench.printed()).endsWith("}]");
    }

    @Test
    void aTableThatIsCutSaysSo() throws Exception {
        journalOf(1001);
        bench.run(new JournalFind());
        assertThat(bench.out.get(2)).startsWith("2 ");
        assertThat(bench.out).last().asString().contains("newest 1000");
    }
}
