package org.cellwright.jobs.internal;

import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.equipment.Equipment;
import org.cellwright.api.guard.Guard;
import org.cellwright.api.motion.Motion;
import org.cellwright.jobs.Job;
import org.cellwright.jobs.JobListener;
import org.cellwright.jobs.JobRequest;
import org.cellwright.jobs.Jobs;
import org.cellwright.jobs.internal.data.Row;
import org.cellwright.jobs.internal.data.Rows;
import org.cellwright.jobs.internal.input.Folders;
import org.cellwright.jobs.internal.input.InputFile;
import org.cellwright.jobs.internal.input.Problems;
import org.cellwright.jobs.internal.recipe.Recipe;
import org.cellwright.jobs.internal.recipe.RecipeReader;
import org.cellwright.jobs.internal.run.Cell;
import org.cellwright.jobs.internal.run.Holds;
import org.cellwright.jobs.internal.run.JobCheck;
import org.cellwright.jobs.internal.run.Plan;
import org.cellwright.jobs.internal.run.RunningJob;
import org.cellwright.journal.Journal;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Reads, checks and starts jobs, and stops them when it leaves. */
@Component(service = Jobs.class, immediate = true)
public final class JobService implements Jobs {
    private static final Logger LOG = LoggerFactory.getLogger(JobService.class);
    private static final int RECIPE_MEGABYTES = 1;
    private static final int DATA_MEGABYTES = 10;
    private static final Duration LEAVING = Duration.ofSeconds(30);

    private final Folders folders;
    private final Cell cell;
    private final Holds holds;
    private final List<RunningJob> jobs = new ArrayList<>();
    private @Nullable ServiceRegistration<Guard> guard;
    private boolean closed;

    @Activate
    public JobService(
            BundleContext context,
            @Reference Equipment equipment,
            @Reference Motion motion,
            @Reference Journal journal) {
        this(
                Path.of(Objects.requireNonNullElse(context.getProperty("karaf.base"), ".")),
                new Cell(equipment, motion, journal, Clock.systemUTC()),
                new Holds());
        // Registered by hand: a component's own services are withdrawn before its jobs have been stopped.
        guard = context.registerService(Guard.class, holds, null);
    }

    public JobService(Path base, Cell cell, Holds holds) {
        this.folders = new Folders(base);
        this.cell = cell;
        this.holds = holds;
    }

    @Override
    public List<String> recipes() {
        return folders.recipes();
    }

    @Override
    public Job start(JobRequest request, JobListener listener) {
        RunningJob job = new RunningJob(cell, plan(request), request.user(), listener);
        synchronized (this) {
            if (closed) {
                throw new CellwrightException(Reason.STOPPED, "Jobs are being shut down or reconfigured; try again");
            }
            job.start(holds);
            jobs.add(job);
        }
        job.whenOver(() -> forget(job));
        return job;
    }

    private synchronized void forget(RunningJob job) {
        jobs.remove(job);
    }

    private Plan plan(JobRequest request) {
        if (request.data().isPresent() && request.count().isPresent()) {
            throw Problems.invalid("A job with data makes one part for each row; give either data or a count");
        }
        Recipe recipe = RecipeReader.read(InputFile.read(folders.recipe(request.recipe()), RECIPE_MEGABYTES));
        Problems problems = new Problems();
        List<Row> rows = request.data()
                .map(name -> InputFile.read(folders.data(name), DATA_MEGABYTES))
                .map(file -> Rows.listed(recipe, request.variables(), file, problems))
                .orElseGet(() -> Rows.counted(
                        recipe, request.variables(), request.count().orElse(1), problems));
        return JobCheck.plan(cell, holds, recipe, rows, problems);
    }

    @Override
    public synchronized List<Job> running() {
        return jobs.stream().filter(job -> !job.isOver()).map(Job.class::cast).toList();
    }

    @Deactivate
    public void deactivate() {
        close(LEAVING);
        if (guard != null) {
            guard.unregister();
        }
    }

    /** Stops every job, and waits at most this long in all for their last records. */
    public void close(Duration patience) {
        List<RunningJob> leaving;
        synchronized (this) {
            closed = true;
            leaving = List.copyOf(jobs);
        }
        leaving.forEach(Job::stop);
        long deadline = System.nanoTime() + patience.toNanos();
        try {
            for (RunningJob job : leaving) {
                if (!job.awaitOver(deadline - System.nanoTime())) {
                    LOG.warn("Job {} has not ended in time; its part may be recorded as unknown", job.id());
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
