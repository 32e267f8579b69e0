package org.cellwright.opcua.internal.nodes;

import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.device.ValueType;
import org.cellwright.jobs.Job;
import org.cellwright.jobs.JobListener;
import org.cellwright.jobs.JobRequest;
import org.cellwright.jobs.JobStatus;
import org.cellwright.jobs.Jobs;
import org.cellwright.journal.JobState;
import org.cellwright.journal.JobStore;
import org.cellwright.journal.Journal;
import org.cellwright.opcua.internal.model.Answer;
import org.cellwright.opcua.internal.model.Branch;
import org.cellwright.opcua.internal.model.Call;
import org.cellwright.opcua.internal.model.Calls;
import org.cellwright.opcua.internal.model.Group;
import org.cellwright.opcua.internal.model.Method;
import org.cellwright.opcua.internal.model.Quality;
import org.cellwright.opcua.internal.model.Services;
import org.cellwright.opcua.internal.model.Source;
import org.cellwright.opcua.internal.model.Type;
import org.cellwright.opcua.internal.model.Work;

/** Jobs. Whatever needs the journal is done in the background. */
record JobNodes(Services services, JobBoard board, Executor background, Backlog resumptions) {
    static final String FOLDER = "Jobs";

    private static final ValueType.Whole COUNTS = new ValueType.Whole(1, Integer.MAX_VALUE);
    private static final Method.Input RECIPE = new Method.Input("Recipe", Type.TEXT, "One of Recipes");
    private static final Method.Input COUNT = new Method.Input("Count", Type.WHOLE, "How many parts to make");
    private static final Method.Input JOB = new Method.Input("Job", Type.TEXT, "Its id");

    Group folder() {
        return Group.of(
                FOLDER,
                Source.of(board::recipes).variable("Recipes", Type.TEXTS, "The names in recipes/", names -> names),
                Source.of(() -> jobs().running())
                        .variable(
                                "Running",
                                Type.TEXTS,
                                "The jobs that run",
                                all -> all.stream().map(Job::id).toList()),
                group("Latest", () -> board.all().stream().findFirst()),
                Method.starting(
                        "Start",
                        "Checks and starts a job, whose id is the Result",
                        this::start,
                        RECIPE,
                        Method.VALUES,
                        COUNT,
                        Method.KEY),
                Method.starting("Resume", "Goes on with a job that has ended early", this::resume, JOB),
                Method.acting(
                        "Pause",
                        "Has a job end after the part in hand",
                        call -> change(
                                () -> jobs().pause(call.text(JOB), call.client().user())),
                        JOB),
                Method.acting(
                        "Abort",
                        "Gives a job up, after the part in hand",
                        call -> change(
                                () -> jobs().abort(call.text(JOB), call.client().user())),
                        JOB),
                Method.stop(
                        "Stops a job and its devices at once",
                        call -> resumptions.stop(call.text(JOB), () -> stop(call.text(JOB))),
                        JOB));
    }

    Stream<Branch> branches() {
        return board.all().stream()
                .map(JobStatus::id)
                .map(id -> new Branch(FOLDER, id, id, () -> group(id, () -> board.status(id))));
    }

    private Group group(String name, Supplier<Optional<JobStatus>> status) {
        Source<Optional<JobStatus>> job =
                new Source<>(status, () -> services.find(Jobs.class).isPresent() ? Quality.GOOD : Quality.UNKNOWN);
        return Group.of(
                name,
                job.variable("Id", Type.TEXT, "Its name in the journal", now -> now.map(JobStatus::id)),
                job.variable("Recipe", Type.TEXT, "What it makes", now -> now.map(JobStatus::recipe)),
                job.variable("User", Type.TEXT, "Who started it", now -> now.map(JobStatus::user)),
                job.variable("Started", Type.TIME, "When", now -> now.map(JobStatus::started)),
                job.variable(
                        "State",
                        Type.TEXT,
                        "As in job:list",
                        now -> now.map(known -> known.state().word())),
                job.variable("Message", Type.TEXT, "Why it has ended early", now -> now.map(JobStatus::message)),
                job.variable("Step", Type.TEXT, "What it is doing", now -> now.map(JobStatus::step)),
                job.variable("Parts", Type.WHOLE, "How many it is to make", now -> now.map(JobStatus::parts)),
                job.variable("Done", Type.WHOLE, "How many rows are behind it", now -> now.map(JobStatus::done)),
                job.variable("Marked", Type.WHOLE, "How many parts are marked", now -> now.map(JobStatus::marked)));
    }

    /** Stops count from here, since the next call on the connection may be one. */
    private Work start(Call call) {
        Jobs jobs = jobs();
        JobListener unlessStopped = jobs.unlessStopped();
        return Work.later(CompletableFuture.supplyAsync(() -> start(call, jobs, unlessStopped), background));
    }

    private Work resume(Call call) {
        Jobs jobs = jobs();
        JobListener unlessStopped = jobs.unlessStopped();
        String id = call.text(JOB);
        return Work.later(resumptions.run(
                id,
                check -> follow(jobs.resume(id, call.client().user(), new JobListener() {
                    @Override
                    public void checked(Set<String> devices) {
                        unlessStopped.checked(devices);
                        check.run();
                    }
                }))));
    }

    private Work start(Call call, Jobs jobs, JobListener listener) {
        Optional<JobStore.RequestKey> key = call.key();
        Optional<JobStore.Requested> earlier =
                key.flatMap(given -> services.get(Journal.class).jobs().requested(given.key()));
        if (earlier.isPresent()) {
            if (!earlier.get().fingerprint().equals(key.orElseThrow().fingerprint())) {
                throw Calls.keyUsedOtherwise();
            }
            return recall(earlier.get().job());
        }
        JobRequest request = JobRequest.remote(call.text(RECIPE), call.client().user())
                .withVariables(call.values())
                .withCount(COUNTS.convert(call.value(COUNT)).intValue());
        return follow(jobs.start(key.map(request::withKey).orElse(request), listener));
    }

    private Work follow(Job job) {
        board.add(job);
        String id = job.id();
        return new Work(
                CompletableFuture.completedFuture(id), job.finished().handle((done, thrown) -> Answer.of(id, thrown)));
    }

    /** The job exists, so not even a journal that fails now may make the answer read as a refusal. */
    private Work recall(String id) {
        CellwrightException failure;
        try {
            Optional<Job> running = running(id);
            if (running.isPresent()) {
                return follow(running.get());
            }
            JobStatus job = jobs().status(id);
            failure = job.state() == JobState.DONE
                    ? null
                    : new CellwrightException(
                            Reason.STOPPED,
                            "This Key has started job " + id + ", which is "
                                    + job.state().word(),
                            true);
        } catch (CellwrightException e) {
            failure = e.at("This Key has started job " + id).withMayHaveActed(true);
        }
        return new Work(
                CompletableFuture.completedFuture(id), CompletableFuture.completedFuture(Answer.of(id, failure)));
    }

    /** Done when the job is over, however it has ended. */
    private CompletableFuture<?> stop(String id) {
        Optional<Job> running = running(id);
        if (running.isEmpty()) {
            return CompletableFuture.runAsync(() -> jobs().status(id), background);
        }
        running.get().stop();
        return running.get().finished().handle((done, thrown) -> id);
    }

    private Optional<Job> running(String id) {
        return jobs().running().stream().filter(job -> job.id().equals(id)).findFirst();
    }

    private CompletableFuture<?> change(Runnable request) {
        return CompletableFuture.runAsync(request, background).thenRun(board::outdate);
    }

    private Jobs jobs() {
        return services.get(Jobs.class);
    }
}
