package org.cellwright.shell.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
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
import org.cellwright.jobs.JobStatus;
import org.cellwright.jobs.Jobs;
import org.cellwright.journal.CounterRule;
import org.cellwright.journal.Counters;
import org.cellwright.journal.JobState;
import org.cellwright.journal.Journal;
import org.cellwright.journal.Outcome;
import org.cellwright.journal.Part;
import org.cellwright.journal.PartDetails;
import org.cellwright.journal.PartQuery;
import org.cellwright.journal.Reading;
import org.cellwright.shell.internal.counter.CounterList;
import org.cellwright.shell.internal.counter.CounterSet;
import org.cellwright.shell.internal.job.JobAbort;
import org.cellwright.shell.internal.job.JobCheck;
import org.cellwright.shell.internal.job.JobList;
import org.cellwright.shell.internal.job.JobPause;
import org.cellwright.shell.internal.job.JobPreview;
import org.cellwright.shell.internal.job.JobResume;
import org.cellwright.shell.internal.job.JobRun;
import org.cellwright.shell.internal.journal.JournalExport;
import org.cellwright.shell.internal.journal.JournalFind;
import org.cellwright.shell.internal.journal.JournalResolve;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JobCommandsTest {
    private final Bench bench = new Bench();
    private final CompletableFuture<Void> finished = new CompletableFuture<>();
    private final List<Object> started = new ArrayList<>();

    private final List<JobStatus> known =
            new ArrayList<>(List.of(status("j0", JobState.PAUSED), status("j1", JobState.RUNNING)));

    private boolean ctrlCDuringCheck;

    JobCommandsTest() {
        Job job = bench.fake(
                Job.class,
                "job",
                Map.of(
                        "id",
                        "j1",
                        "parts",
                        2,
                        "status",
                        status("j1", JobState.RUNNING),
                        "finished",
                        finished,
                        "stop",
                        (Bench.Answer) none ->
                                finished.completeExceptionally(new CellwrightException(Reason.STOPPED, "stopped"))));
        Bench.Answer start = arguments -> {
            bench.pressedMeanwhile.set(ctrlCDuringCheck);
            ((JobListener) arguments.get(1)).checked();
            started.add(arguments.get(0));
            ((JobListener) arguments.get(1)).partEnded(job, part(1));
            return job;
        };
        Bench.Answer resume = arguments -> {
            started.add(arguments.subList(0, 2));
            return job;
        };
        Bench.Answer note = started::add;
        Bench.Answer check = arguments -> {
            started.add(arguments);
            return 3;
        };
        bench.services.add(bench.fake(
                Jobs.class,
                "jobs",
                Map.of(
                        "start",
                        start,
                        "recipes",
                        List.of("plate", "tag"),
                        "resume",
                        resume,
                        "pause",
                        note,
                        "abort",
                        note,
                        "running",
                        List.of(job),
                        "list",
                        known,
                        "check",
                        check,
                        "preview",
                        (Bench.Answer) arguments -> "<svg>ø" + arguments.get(1))));
    }

    private static JobStatus status(String id, JobState state) {
        return new JobStatus(
                id, Bench.NOW, "olga", "plate", false, state, "", 2, 1, 1, Optional.of(Duration.ofSeconds(61)), "");
    }

    private static Part part(long id) {
        PartDetails details =
                new PartDetails("olga", "j1", 1, "plate", "ab", Map.of("SN", "000123"), List.of("marker"));
        return new Part(
                id,
                Bench.NOW,
                "s1",
                details,
                Outcome.MARKED,
                Optional.empty(),
                Optional.of(Duration.ofSeconds(2)),
                Optional.of("ivan"),
                List.of(new Reading("cam", "A", Optional.empty())));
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

    @ParameterizedTest
    @ValueSource(strings = {"--dry-run", "--no-wait"})
    void ctrlCDuringTheCheckKeepsTheJobFromStarting(String option) throws Exception {
        ctrlCDuringCheck = true;
        assertThat(bench.run(new JobRun(), "plate", option)).startsWith("STOPPED: Interrupted");
        assertThat(started).isEmpty();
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
                "durationMs":2000,"resolvedBy":"ivan",
                "readings":[{"expected":"A","read":null,"reader":"cam","result":"no read"}]}]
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

    @Test
    void aJobNeedsNoNameOnlyIfItIsTheOnlyOne() throws Exception {
        finished.complete(null);
        bench.run(new JobPause());
        bench.run(new JobAbort(), "j0");
        bench.run(new JobResume());
        known.add(status("j2", JobState.INTERRUPTED));

        assertThat(bench.run(new JobResume())).contains("More than one job can be resumed");
        assertThat(started).containsExactly(List.of("j1", "olga"), List.of("j0", "olga"), List.of("j0", "olga"));
    }

    @Test
    void listShowsProgress() throws Exception {
        bench.run(new JobList(), "--json");
        bench.run(new JobList());

        assertThat(bench.printed())
                .contains("\"state\":\"paused\",\"parts\":2,\"done\":1", "\"leftMs\":61000", "0:01:01");
    }

    @Test
    void checkAndPreviewStartNothing(@TempDir Path folder) throws Exception {
        Path svg = folder.resolve("p.svg");

        bench.run(new JobCheck(), "plate", "--count", "3", "--offline");
        bench.run(new JobPreview(), "plate", "--row", "2", "--out", svg.toString());

        assertThat(started)
                .containsExactly(List.of(JobRequest.of("plate", "olga").withCount(3), true));
        assertThat(Files.readString(svg)).isEqualTo("<svg>ø2");
        assertThat(bench.run(new JobPreview(), "plate", "--out", svg.toString()))
                .startsWith("DUPLICATE");
    }

    @Test
    void decisionsAndCountersCarryTheUser() throws Exception {
        Bench.Answer set = arguments -> {
            started.add(arguments);
            return new Counters.Status("plates", CounterRule.Restart.NEVER, "", 255, "FF");
        };
        Bench.Answer resolve = arguments -> {
            started.add(arguments);
            return part(7);
        };
        Counters counters = bench.fake(Counters.class, "counters", Map.of("set", set, "list", List.of()));
        bench.services.add(bench.fake(Journal.class, "journal", Map.of("resolve", resolve, "counters", counters)));

        bench.run(new JournalResolve(), "7", "Unmarked");
        bench.run(new CounterSet(), "plates=0255");

        assertThat(bench.run(new JournalResolve(), "7", "failed")).contains("marked, scrapped or unmarked");
        assertThat(bench.run(new CounterList(), "plates")).startsWith("NOT_FOUND");
        assertThat(started).containsExactly(List.of(7L, Outcome.FAILED, "olga"), List.of("plates", 255L, "olga"));
        assertThat(bench.out).endsWith("The new counter plates gives 255 next, written FF");
    }

    @Test
    void anExportThatFailsLeavesNoFile(@TempDir Path folder) throws Exception {
        Bench.Answer export = arguments -> {
            started.addAll(arguments.subList(0, 2));
            throw new CellwrightException(Reason.STORAGE, "away");
        };
        bench.services.add(bench.fake(Journal.class, "journal", Map.of("export", export)));

        assertThat(bench.run(
                        new JournalExport(), folder.resolve("a.csv").toString(), "SN=01", "--job", "j1", "--semicolon"))
                .isEqualTo("STORAGE: away");

        assertThat(started)
                .containsExactly(
                        PartQuery.all().withVariables(Map.of("SN", "01")).withJob("j1"), ';');
        assertThat(folder).isEmptyDirectory();
        assertThat(bench.run(new JournalExport(), "SN=01")).contains("The file is missing");
    }
}
