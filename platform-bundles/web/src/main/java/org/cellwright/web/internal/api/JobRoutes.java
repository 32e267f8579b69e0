package org.cellwright.web.internal.api;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cellwright.access.Role;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.jobs.CheckReport;
import org.cellwright.jobs.Job;
import org.cellwright.jobs.JobListener;
import org.cellwright.jobs.JobRequest;
import org.cellwright.jobs.JobStatus;
import org.cellwright.journal.JobStore;
import org.cellwright.json.JobJson;
import org.cellwright.json.Json;
import org.cellwright.json.JsonObject;
import org.cellwright.web.internal.Services;
import org.cellwright.web.internal.http.Body;
import org.cellwright.web.internal.http.Call;
import org.cellwright.web.internal.http.Problem;
import org.cellwright.web.internal.http.Reply;
import org.cellwright.web.internal.http.Route;
import org.cellwright.web.internal.http.Route.Trait;
import org.eclipse.jetty.http.HttpStatus;

/** Recipes, uploads and jobs. */
public record JobRoutes(Services services, RequestKeys keys, Uploads uploads, DryRuns dryRuns, Executor slow) {
    public static final int NEWEST = 20;

    public List<Route> routes() {
        Stream<Route> waiting = Stream.of(
                Route.get(
                        "/recipes",
                        call -> services.jobs().recipes().stream()
                                .map(name -> new JsonObject().with("name", name))
                                .toList()),
                Route.get("/recipes/{name}", this::recipe),
                post("/uploads", Role.OPERATOR, this::upload)
                        .with(Trait.FILE_BODY, Trait.QUIET)
                        .taking("name"),
                Route.get("/jobs", call -> dryRuns.among(services.jobs().list(NEWEST))),
                Route.get("/jobs/{id}", call -> JobJson.of(status(call.path("id")))),
                starting("/jobs", this::start).with(Trait.JSON_BODY),
                starting("/jobs/{id}/resume", this::resume),
                post("/jobs/{id}/pause", Role.OPERATOR, call -> {
                    services.jobs().pause(call.path("id"), call.user());
                    return accepted(call.path("id"));
                }),
                post("/jobs/{id}/abort", Role.OPERATOR, call -> {
                    services.jobs().abort(call.path("id"), call.user());
                    return accepted(call.path("id"));
                }));
        Stream<Route> others = Stream.of(
                post("/jobs/check", Role.VIEWER, this::check)
                        .with(Trait.JSON_BODY, Trait.QUIET, Trait.HEAVY)
                        .taking("offline"),
                post("/jobs/preview", Role.VIEWER, this::preview)
                        .with(Trait.JSON_BODY, Trait.QUIET, Trait.HEAVY)
                        .taking("row"),
                Route.async("POST", Route.API + "/jobs/{id}/stop", Role.VIEWER, this::stop)
                        .with(Trait.STOP));
        return Stream.concat(waiting.map(route -> route.with(Trait.SLOW)), others)
                .toList();
    }

    private static Route post(String path, Role role, Function<Call, Reply> handler) {
        return Route.of("POST", Route.API + path, role, handler);
    }

    private Route starting(String path, Function<Call, String> start) {
        return Route.async(
                        "POST",
                        Route.API + path,
                        Role.OPERATOR,
                        call -> keys.once(
                                        RequestKeys.of(call),
                                        String.class,
                                        () -> CompletableFuture.completedFuture(start.apply(call)))
                                .thenApply(this::accepted))
                .with(Trait.KEYED);
    }

    private String start(Call call) {
        Optional<JobStore.RequestKey> key = RequestKeys.of(call);
        Optional<JobStore.Requested> earlier =
                key.flatMap(given -> services.journal().jobs().requested(given.key()));
        if (earlier.isPresent()) {
            if (!earlier.get().fingerprint().equals(key.orElseThrow().fingerprint())) {
                throw RequestKeys.usedOtherwise();
            }
            return earlier.get().job();
        }
        JobRequest request = request(call);
        Job job = services.jobs().start(key.map(request::withKey).orElse(request), unlessOvertaken(call));
        if (request.dryRun()) {
            dryRuns.add(job);
        }
        return job.id();
    }

    /** A stop of this job finds it running only some time after its check. */
    private String resume(Call call) {
        Job job = services.jobs().resume(call.path("id"), call.user(), unlessOvertaken(call));
        if (call.arrival().isOvertaken()) {
            job.stop();
        }
        return job.id();
    }

    private static JobListener unlessOvertaken(Call call) {
        return new JobListener() {
            @Override
            public void checked() {
                call.arrival().refuseIfOvertaken();
            }
        };
    }

    /** Only for a job that does not run is the journal asked, and not on the thread that the next stop needs. */
    private CompletableFuture<Reply> stop(Call call) {
        call.arrival().overtake();
        String id = call.path("id");
        Optional<Job> job = running(id);
        job.ifPresent(Job::stop);
        return job.map(stopped -> CompletableFuture.completedFuture(stopped.status()))
                .orElseGet(() -> CompletableFuture.supplyAsync(() -> status(id), slow))
                .thenApply(JobRoutes::accepted);
    }

    /** The job has the request, so whatever fails just now must not make the answer read as a refusal. */
    private Reply accepted(String id) {
        try {
            return accepted(status(id));
        } catch (CellwrightException | Problem e) {
            throw new CellwrightException(
                    e instanceof CellwrightException known ? known.reason() : Reason.BUSY,
                    "Job " + id + " has taken the request, but how it stands cannot be told: " + e.getMessage(),
                    true);
        }
    }

    private static Reply accepted(JobStatus job) {
        return Reply.accepted(Route.API + "/jobs/" + job.id(), JobJson.of(job));
    }

    private JobStatus status(String id) {
        return dryRuns.find(id).orElseGet(() -> services.jobs().status(id));
    }

    private Optional<Job> running(String id) {
        return services.jobs().running().stream()
                .filter(job -> job.id().equals(id))
                .findFirst();
    }

    private Object recipe(Call call) {
        List<JsonObject> variables = services.jobs().variables(call.name()).stream()
                .map(variable -> new JsonObject()
                        .with("name", variable.name())
                        .with("source", Json.word(variable.source()))
                        .with("pattern", variable.pattern())
                        .with("default", variable.fallback()))
                .toList();
        return new JsonObject().with("name", call.name()).with("variables", variables);
    }

    private Reply upload(Call call) {
        return Reply.json(uploads.add(call.query().text("name").orElse("list"), call.content()))
                .withStatus(HttpStatus.CREATED_201);
    }

    private Reply check(Call call) {
        CheckReport report = services.jobs().report(request(call), call.query().flag("offline"));
        List<JsonObject> errors = report.errors().stream()
                .map(error -> new JsonObject()
                        .with("place", error.place())
                        .with("reason", error.reason())
                        .with("message", error.message()))
                .toList();
        return Reply.json(new JsonObject().with("parts", report.parts()).with("errors", errors));
    }

    private Reply preview(Call call) {
        int row = call.query().whole("row", 1, Integer.MAX_VALUE).orElse(1L).intValue();
        return Reply.text("image/svg+xml", services.jobs().preview(request(call), row));
    }

    private JobRequest request(Call call) {
        Body body = call.body().only("recipe", "count", "upload", "variables", "dryRun");
        JobRequest one = JobRequest.remote(body.text("recipe"), call.user()).withVariables(body.texts("variables"));
        JobRequest counted = body.optional("count", name -> body.whole(name, 1, Integer.MAX_VALUE))
                .map(one::withCount)
                .orElse(one);
        JobRequest listed = body.optional("upload", body::text)
                .map(id -> uploads.attach(id, counted))
                .orElse(counted);
        return body.optional("dryRun", body::flag).orElse(false) ? listed.asDryRun() : listed;
    }
}
