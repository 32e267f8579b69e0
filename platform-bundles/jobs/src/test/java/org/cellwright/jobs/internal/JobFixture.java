package org.cellwright.jobs.internal;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import org.cellwright.api.Caller;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.marking.MarkContent;
import org.cellwright.jobs.Job;
import org.cellwright.jobs.JobListener;
import org.cellwright.jobs.JobRequest;
import org.cellwright.jobs.internal.run.Cell;
import org.cellwright.jobs.internal.run.Holds;
import org.cellwright.journal.Outcome;
import org.cellwright.journal.Part;
import org.cellwright.journal.PartQuery;
import org.cellwright.journal.internal.SqlJournal;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** The jobs service with a real journal and a fake cell. */
abstract class JobFixture {
    static final Path EXAMPLES = Path.of("../../examples").toAbsolutePath();
    static final String MARK = "mark: {head: marker, file: PLATE, variables: {SN: \"${SN}\"}}";
    static final String RELEASE = "write {clamp=false}";

    @TempDir
    Path base;

    final Holds holds = new Holds();
    final FakeCell cell = new FakeCell(holds);
    SqlJournal journal;
    JobService jobs;

    @BeforeEach
    void startServices() throws IOException {
        Files.createDirectory(base.resolve("recipes"));
        connect(Clock.systemUTC());
    }

    /** As after a restart of the server. */
    void restart(Clock clock) {
        stopServices();
        connect(clock);
    }

    private void connect(Clock clock) {
        journal = new SqlJournal(base, base, Map.of("station", "test"), clock);
        jobs = new JobService(
                base, new Cell(cell.equipment(), cell.motion(Caller.ANONYMOUS), cell.cells(), journal, clock), holds);
    }

    @AfterEach
    void stopServices() {
        jobs.close(Duration.ofSeconds(30));
        journal.close();
    }

    void write(String file, String text) {
        try {
            Files.writeString(base.resolve(file), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    JobRequest recipe(String yaml) {
        write("recipes/r.yaml", "format: 1\n" + yaml);
        return JobRequest.of("r", "operator");
    }

    /** Two parts with a one-digit serial number, and a finally that opens the clamp. The steps begin on line 6. */
    JobRequest twoParts(String... steps) {
        return recipe(
                        "variables: {SN: {counter: c, digits: 1}}\nunique: [SN]\nfinally: [{set: {clamp: off}}]\nsteps:\n- "
                                + String.join("\n- ", steps))
                .withCount(2);
    }

    JobRequest nameplate(String data) {
        return JobRequest.of(EXAMPLES.resolve("nameplate.yaml").toString(), "operator")
                .withData(data);
    }

    Job start(JobRequest request) {
        return jobs.start(request, JobListener.NONE);
    }

    Job resume(Job job) {
        return jobs.resume(job.id(), "olga", JobListener.NONE);
    }

    /** The value of SN in each mark that was sent. */
    List<String> marked() {
        return cell.requests.stream()
                .map(request -> requireNonNull(
                        ((MarkContent.File) request.content()).variables().get("SN")))
                .toList();
    }

    static CellwrightException failure(Job job) {
        Throwable thrown = catchThrowable(() -> job.finished().get(30, TimeUnit.SECONDS));
        assertThat(thrown).isInstanceOf(ExecutionException.class);
        return CellwrightException.from(thrown);
    }

    void assertRefused(JobRequest request, Reason reason, String... words) {
        assertRefused(() -> start(request), reason, words);
    }

    void assertRefused(Runnable work, Reason reason, String... words) {
        List<String> before = List.copyOf(cell.log);
        assertThatThrownBy(work::run)
                .isInstanceOfSatisfying(
                        CellwrightException.class,
                        e -> assertThat(e.describe()).startsWith(reason + ": ").contains(words));
        assertThat(cell.log).isEqualTo(before);
    }

    void fail(String work, Reason reason) {
        cell.scripted.put(
                work, () -> CompletableFuture.failedFuture(new CellwrightException(reason, "scripted", true)));
    }

    List<Part> parts() {
        return journal.find(PartQuery.all());
    }

    List<Outcome> outcomes() {
        return parts().stream().map(Part::outcome).toList();
    }

    /** From now on the journal takes no record. */
    void fillDisk() {
        journal.checkWritable();
        try (Connection database = DriverManager.getConnection("jdbc:sqlite:" + base.resolve("store/journal.db"));
                Statement statement = database.createStatement()) {
            statement.execute("CREATE TRIGGER no_room BEFORE INSERT ON record WHEN NEW.outcome <> 'unknown'"
                    + " BEGIN SELECT RAISE(ABORT, 'disk is full'); END");
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }
}
