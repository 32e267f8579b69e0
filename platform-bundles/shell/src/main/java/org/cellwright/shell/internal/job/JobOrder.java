package org.cellwright.shell.internal.job;

import java.util.Optional;
import org.cellwright.api.device.ValueType;
import org.cellwright.jobs.Job;
import org.cellwright.jobs.JobListener;
import org.cellwright.jobs.JobRequest;
import org.cellwright.jobs.Jobs;
import org.cellwright.shell.internal.Args;
import org.cellwright.shell.internal.Call;
import org.jspecify.annotations.Nullable;

/** A recipe with its data and values, as typed. */
final class JobOrder {
    private final Jobs jobs;
    private final JobRequest request;

    JobOrder(Call call, @Nullable String data, @Nullable String count, boolean dryRun) {
        String recipe = call.args().next("recipe");
        Optional<Long> parts = Args.option("--count", count, new ValueType.Whole(1, Integer.MAX_VALUE)::convert);
        JobRequest one = JobRequest.of(recipe, call.caller().name())
                .withVariables(call.args().assignments());
        JobRequest counted = parts.map(Long::intValue).map(one::withCount).orElse(one);
        JobRequest listed = data == null ? counted : counted.withData(data);
        request = dryRun ? listed.asDryRun() : listed;
        jobs = call.services().get(Jobs.class);
    }

    Job start(JobListener listener) {
        return jobs.start(request, listener);
    }

    int check(boolean offline) {
        return jobs.check(request, offline);
    }

    String preview(int row) {
        return jobs.preview(request, row);
    }
}
