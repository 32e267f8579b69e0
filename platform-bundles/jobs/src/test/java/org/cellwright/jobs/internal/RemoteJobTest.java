package org.cellwright.jobs.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.cellwright.api.Reason;
import org.cellwright.jobs.CheckReport;
import org.cellwright.jobs.Job;
import org.cellwright.jobs.JobRequest;
import org.cellwright.jobs.RecipeVariable;
import org.cellwright.journal.JobState;
import org.cellwright.journal.JobStore;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class RemoteJobTest extends JobFixture {
    private final JobRequest request = JobRequest.remote("r", "mes");

    @BeforeEach
    void writeRecipe() {
        recipe("variables: {SN: {pattern: '\\d+'}, LOT: {default: '7'}, N: {counter: c}}\nsteps:\n- " + MARK);
    }

    @Test
    void aRemoteRequestNamesNoFileOnTheServer() {
        write("list.csv", "SN\n1\n");

        for (String path : List.of(
                "r.yaml", "../recipes/r", "recipes/r", base.resolve("recipes/r").toString(), "\0")) {
            assertRefused(JobRequest.remote(path, "mes"), Reason.NOT_FOUND, "There is no recipe");
            assertThatThrownBy(() -> jobs.variables(path)).hasMessageNotContaining("looked for");
        }
        assertRefused(request.withData("list.csv"), Reason.INVALID_INPUT, "upload the list");
    }

    @Test
    void anUploadIsMarkedAsAFileIsAndItsKeyStartsOneJob() {
        JobRequest keyed = upload("SN\n000123\n010\n").withKey(new JobStore.RequestKey("k", "f"));
        Job job = start(keyed);
        job.finished().join();

        assertRefused(keyed, Reason.DUPLICATE, "key");
        assertThat(marked()).containsExactly("000123", "010");
        assertThat(journal.jobs().requested("k")).contains(new JobStore.Requested(job.id(), "f"));
        assertThat(jobs.status(job.id()).state()).isEqualTo(JobState.DONE);
    }

    @Test
    void aReportHasEachRowsErrorThoughTheyAreAlike() {
        assertThat(jobs.report(upload("SN\nx\n1\nx\n"), true).errors())
                .extracting(CheckReport.Entry::place, error -> error.message().contains("pattern"))
                .containsExactly(tuple("list.csv line 2", true), tuple("list.csv line 4", true));
        assertThat(jobs.report(upload("SN\n1\n2\n"), true)).isEqualTo(new CheckReport(2, List.of()));
    }

    @Test
    void aRecipeTellsItsVariables() {
        assertThat(jobs.variables("r"))
                .containsExactly(
                        new RecipeVariable("SN", RecipeVariable.Source.GIVEN, Optional.of("\\d+"), Optional.empty()),
                        new RecipeVariable("LOT", RecipeVariable.Source.GIVEN, Optional.empty(), Optional.of("7")),
                        new RecipeVariable("N", RecipeVariable.Source.COUNTER, Optional.empty(), Optional.empty()));
    }

    private JobRequest upload(String text) {
        return request.withUpload("list.csv", text.getBytes(StandardCharsets.UTF_8));
    }
}
