package org.cellwright.jobs.internal;

import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.device.DepartureListener;
import org.cellwright.api.device.DeviceListener;
import org.cellwright.api.equipment.Equipment;
import org.cellwright.api.guard.Guard;
import org.cellwright.api.marking.MarkListener;
import org.cellwright.api.motion.Motion;
import org.cellwright.cell.CellListener;
import org.cellwright.cell.Cells;
import org.cellwright.jobs.CheckReport;
import org.cellwright.jobs.Job;
import org.cellwright.jobs.JobListener;
import org.cellwright.jobs.JobRequest;
import org.cellwright.jobs.JobStatus;
import org.cellwright.jobs.Jobs;
import org.cellwright.jobs.RecipeVariable;
import org.cellwright.jobs.internal.input.Folders;
import org.cellwright.jobs.internal.input.Problems;
import org.cellwright.jobs.internal.recipe.Recipe;
import org.cellwright.jobs.internal.run.Cell;
import org.cellwright.jobs.internal.run.Holds;
import org.cellwright.jobs.internal.run.Plan;
import org.cellwright.jobs.internal.run.RunningJob;
import org.cellwright.jobs.internal.run.Signals;
import org.cellwright.jobs.internal.run.UnknownParts;
import org.cellwright.journal.JobState;
import org.cellwright.journal.JobStore;
import org.cellwright.journal.Journal;
import org.cellwright.journal.Outcome;
import org.cellwright.journal.Part;
import org.cellwright.journal.PartQuery;
import org.cellwright.journal.StoredJob;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Starts, resumes and lists jobs, and stops them when it leaves. */
@Component(service = Jobs.class, immediate = true)
public final class JobService implements Jobs {
    private static final Logger LOG = LoggerFactory.getLogger(JobService.class);
    private static final Duration LEAVING = Duration.ofSeconds(30);
    private static final DateTimeFormatter STAMP =
            DateTimeFormatter.ofPattern("uuuuMMdd-HHmmss").withZone(ZoneOffset.UTC);

    private final Folders folders;
    private final Cell cell;
    private final Holds holds;
    private final UnknownParts unknown;
    private final Signals signals;
    private final Planner planner;
    private final List<RunningJob> jobs = new CopyOnWriteArrayList<>();
    private final List<ServiceRegistration<?>> registrations = new ArrayList<>();
    private boolean closed;

    @Activate
    public JobService(
            BundleContext context,
            @Reference Equipment equipment,
            @Reference Motion motion,
            @Reference Cells cells,
            @Reference Journal journal) {
        this(
                Path.of(Objects.requireNonNullElse(context.getProperty("karaf.base"), ".")),
                new Cell(equipment, motion, cells, journal, Clock.system(ZoneId.systemDefault())),
                new Holds());
        // Registered by hand: a component's own services are withdrawn before its jobs have been stopped.
        registrations.add(context.registerService(Guard.class, holds, null));
        registrations.add(context.registerService(DeviceListener.class, signals, null));
        registrations.add(context.registerService(DepartureListener.class, signals, null));
        registrations.add(context.registerService(MarkListener.class, signals, null));
        registrations.add(context.registerService(CellListener.class, signals, null));
    }

    public JobService(Path base, Cell cell, Holds holds) {
        this.folders = new Folders(base);
        this.cell = cell;
        this.holds = holds;
        this.unknown = new UnknownParts(cell.journal(), base.resolve("store").resolve("unrecorded-marks.txt"));
        this.signals = new Signals(holds, unknown);
        this.planner = new Planner(folders, cell, holds, unknown);
        unknown.record();
    }

    /** What must hear the devices and the cells. */
    public Signals signals() {
        return signals;
    }

    @Override
    public List<String> recipes() {
        return folders.recipes();
    }

    @Override
    public int check(JobRequest request, boolean offline) {
        return planner.check(request, offline);
    }

    @Override
    public CheckReport report(JobRequest request, boolean offline) {
        return planner.report(request, offline);
    }

    @Override
    public List<RecipeVariable> variables(String recipe) {
        return planner.variables(recipe);
    }

    @Override
    public JobStatus status(String id) {
        return live(id).map(Job::status).orElseGet(() -> settledStatus(id));
    }

    /** Under the lock, so that a job which is just starting does not read as interrupted. */
    private synchronized JobStatus settledStatus(String id) {
        return live(id).map(Job::status).orElseGet(() -> status(store().job(id)));
    }

    @Override
    public String preview(JobRequest request, int row) {
        return planner.preview(request, row);
    }

    @Override
    public Job start(JobRequest request, JobListener listener) {
        checkOpen();
        long stops = holds.stops().now();
        Plan plan = planner.plan(request);
        Instant now = cell.clock().instant();
        String id = STAMP.format(now) + "-" + UUID.randomUUID().toString().substring(0, 8);
        Recipe recipe = plan.recipe();
        int parts = plan.rows().size();
        StoredJob fresh = new StoredJob(
                id, now, cell.journal().station(), request.user(), recipe.name(), parts, JobState.RUNNING, "", 0, 0);
        RunningJob job = new RunningJob(cell, plan, fresh, request.user(), listener);
        if (plan.dryRun()) {
            return begin(job, plan, listener, () -> holds.stops().refuseSince(stops, plan.devices()));
        }
        var text = new JobStore.RecipeText(
                recipe.name(),
                recipe.file().name(),
                recipe.hash(),
                recipe.file().text());
        byte[] rows = StoredRows.write(plan.rows());
        return begin(job, plan, listener, () -> {
            holds.stops().refuseSince(stops, plan.devices());
            store().add(id, request.user(), text, parts, rows, request.key());
        });
    }

    @Override
    public Job resume(String id, String user, JobListener listener) {
        long stops = holds.stops().now();
        StoredJob stored = resumable(id);
        Plan plan = planner.plan(stored);
        return begin(new RunningJob(cell, plan, stored, user, listener), plan, listener, () -> {
            holds.stops().refuseSince(stops, plan.devices());
            // Someone else may have made rows, or resolved a part, during the check.
            if (resumable(id).done() != stored.done()) {
                throw new CellwrightException(
                        Reason.BUSY, "Job " + id + " has moved on meanwhile; see job:list, and try again");
            }
            store().change(id, JobState.RUNNING, user, "");
        });
    }

    @Override
    public JobListener unlessStopped() {
        long stops = holds.stops().now();
        return new JobListener() {
            @Override
            public void checked(Set<String> devices) {
                holds.stops().refuseSince(stops, devices);
            }
        };
    }

    private StoredJob resumable(String id) {
        if (live(id).isPresent()) {
            throw new CellwrightException(Reason.BUSY, "Job " + id + " is still running; wait for its end");
        }
        // A run that outlived the service before this one is not among our jobs, and its part is not yet unknown.
        List<Part> inHand = cell.journal().find(PartQuery.all().withJob(id).withOutcome(Outcome.MARKING));
        if (!inHand.isEmpty()) {
            throw new CellwrightException(
                    Reason.BUSY,
                    "Job " + id + " still has part " + inHand.get(0).id() + " in hand; wait for its end");
        }
        StoredJob stored = store().job(id);
        if (stored.state().isFinal()) {
            throw Problems.invalid("Job " + id + " is " + stored.state().word() + ", and cannot be resumed");
        }
        return stored;
    }

    private synchronized void checkOpen() {
        if (closed) {
            throw new CellwrightException(Reason.STOPPED, "Jobs are being shut down or reconfigured; try again");
        }
    }

    private Job begin(RunningJob job, Plan plan, JobListener listener, Runnable record) {
        listener.checked(plan.devices());
        if (Thread.currentThread().isInterrupted()) {
            throw new CellwrightException(
                    Reason.STOPPED, "The job was interrupted while it was checked; nothing has started");
        }
        synchronized (this) {
            checkOpen();
            job.start(holds, unknown, record);
            jobs.add(job);
        }
        job.whenOver(() -> jobs.remove(job));
        return job;
    }

    @Override
    public synchronized void pause(String id, String user) {
        if (!endAfterPart(id, JobState.PAUSED, user)) {
            throw Problems.invalid(
                    "Job " + id + " is " + status(store().job(id)).state().word() + ", not running");
        }
    }

    @Override
    public synchronized void abort(String id, String user) {
        if (!endAfterPart(id, JobState.ABORTED, user)) {
            store().change(id, JobState.ABORTED, user, "The job was aborted by " + user);
        }
    }

    private boolean endAfterPart(String id, JobState state, String user) {
        return live(id).map(job -> job.endAfterPart(state, user)).orElse(false);
    }

    @Override
    public List<Job> running() {
        return jobs.stream().filter(job -> !job.isOver()).map(Job.class::cast).toList();
    }

    @Override
    public synchronized List<JobStatus> list(int newest) {
        // First those that run: one that ends meanwhile must not read as interrupted.
        List<Job> running = running();
        Map<String, JobStatus> all = new LinkedHashMap<>();
        store().list(newest).forEach(stored -> all.put(stored.id(), status(stored)));
        running.forEach(job -> all.put(job.id(), job.status()));
        return List.copyOf(all.values());
    }

    /** Of a job that does not run here. */
    private static JobStatus status(StoredJob job) {
        return new JobStatus(
                job.id(),
                job.started(),
                job.user(),
                job.recipe(),
                false,
                job.state() == JobState.RUNNING ? JobState.INTERRUPTED : job.state(),
                job.message(),
                job.parts(),
                job.done(),
                job.done() - job.scrapped(),
                Optional.empty(),
                "");
    }

    private Optional<RunningJob> live(String id) {
        return jobs.stream().filter(job -> job.id().equals(id) && !job.isOver()).findAny();
    }

    private JobStore store() {
        return cell.journal().jobs();
    }

    @Deactivate
    public void deactivate() {
        close(LEAVING);
        registrations.forEach(ServiceRegistration::unregister);
        unknown.record();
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
