package org.cellwright.json;

import java.time.Duration;
import org.cellwright.jobs.JobStatus;
import org.osgi.annotation.versioning.ProviderType;

/** Jobs. */
@ProviderType
public final class JobJson {
    private JobJson() {}

    public static JsonObject of(JobStatus job) {
        return new JsonObject()
                .with("id", job.id())
                .with("recipe", job.recipe())
                .with("state", job.state().word())
                .with("parts", job.parts())
                .with("done", job.done())
                .with("marked", job.marked())
                .with("cycleMs", job.cycleTime().map(Duration::toMillis))
                .with("leftMs", job.timeLeft().map(Duration::toMillis))
                .with("message", job.message())
                .with("started", job.started())
                .with("user", job.user())
                .with("dryRun", job.dryRun())
                .with("step", job.step());
    }
}
