package org.cellwright.web.internal.api;

import java.time.Duration;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.cellwright.access.Role;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.text.Words;
import org.cellwright.json.JsonObject;
import org.cellwright.web.internal.http.Call;
import org.cellwright.web.internal.http.Problem;
import org.cellwright.web.internal.http.Reply;
import org.cellwright.web.internal.http.Route;
import org.cellwright.web.internal.http.Route.Trait;
import org.jspecify.annotations.Nullable;

/** Work on a device that outlasts its request: the answer is 202, with a resource to follow. */
public final class Operations {
    private static final int MOST_ENDED = 1000;
    private static final int MOST_RUNNING = 500;
    private static final int LONGEST_WAIT_SECONDS = 60;

    /** Some refusals come only once the controller has been asked, and are still better told at once. */
    private static final Duration GLANCE = Duration.ofMillis(100);

    /** How an operation has ended. It keeps no exception, whose trace would pin a driver's classes. */
    private record End(Optional<String> result, Optional<Reason> reason, String message, boolean mayHaveActed) {
        static End of(@Nullable Object result, @Nullable Throwable thrown) {
            if (thrown == null) {
                return new End(
                        result instanceof String text ? Optional.of(text) : Optional.empty(),
                        Optional.empty(),
                        "",
                        true);
            }
            CellwrightException failure = CellwrightException.from(thrown);
            return new End(
                    Optional.empty(),
                    Optional.of(failure.reason()),
                    Objects.toString(failure.getMessage()),
                    failure.mayHaveActed());
        }

        Optional<CellwrightException> failure() {
            return reason.map(known -> new CellwrightException(known, message, mayHaveActed));
        }
    }

    private record Started(String id, CompletableFuture<End> end) {
        CompletableFuture<Optional<End>> within(Duration time) {
            if (time.isZero()) {
                // Polling must leave nothing behind on an operation that lasts.
                return CompletableFuture.completedFuture(end.isDone() ? Optional.of(end.join()) : Optional.empty());
            }
            return end.thenApply(Optional::of)
                    .completeOnTimeout(Optional.empty(), time.toMillis(), TimeUnit.MILLISECONDS);
        }

        String location() {
            return Route.API + "/operations/" + id;
        }

        JsonObject json(Optional<End> known) {
            Optional<End> failed = known.filter(each -> each.reason().isPresent());
            return new JsonObject()
                    .with("id", id)
                    .with("state", known.isEmpty() ? "running" : failed.isPresent() ? "failed" : "done")
                    .with("result", known.flatMap(End::result))
                    .with("reason", failed.flatMap(End::reason))
                    .with("message", failed.map(End::message))
                    .with("mayHaveActed", failed.map(End::mayHaveActed));
        }
    }

    private final RequestKeys keys;
    private final Map<String, Started> operations = new LinkedHashMap<>();

    public Operations(RequestKeys keys) {
        this.keys = keys;
    }

    public List<Route> routes() {
        return List.of(Route.async("GET", Route.API + "/operations/{id}", Role.VIEWER, call -> {
                    Started operation = find(call.path("id"));
                    return operation.within(waitOf(call)).thenApply(end -> Reply.json(operation.json(end)));
                })
                .taking("wait"));
    }

    /** A route that moves, marks, switches or changes something. */
    Route acting(String method, String path, Role role, Function<Call, CompletableFuture<?>> work) {
        return starting(method, path, role, work).with(Trait.KEYED);
    }

    /** As {@link #acting}, for one that has its own way not to act twice. */
    Route starting(String method, String path, Role role, Function<Call, CompletableFuture<?>> work) {
        return Route.async(
                        method,
                        Route.API + path,
                        role,
                        call -> start(call, waitOf(call), same -> {
                            refuseIfCrowded();
                            call.arrival().refuseIfOvertaken();
                            return work.apply(call);
                        }))
                .taking("wait");
    }

    Route stopping(String path, Function<Call, CompletableFuture<?>> work) {
        return Route.async("POST", Route.API + path, Role.VIEWER, call -> {
                    call.arrival().overtake();
                    CompletableFuture<?> stop = work.apply(call);
                    return start(call, leniently(call), same -> stop);
                })
                .taking("wait")
                .with(Trait.STOP);
    }

    private CompletableFuture<Reply> start(Call call, Duration wait, Function<Call, CompletableFuture<?>> work) {
        return keys.once(RequestKeys.of(call), Started.class, () -> begin(work.apply(call)))
                .thenCompose(operation -> {
                    remember(operation);
                    return operation.within(wait).thenApply(end -> answer(operation, end));
                });
    }

    private static CompletableFuture<Started> begin(CompletableFuture<?> work) {
        Started operation = new Started(UUID.randomUUID().toString(), work.handle(End::of));
        return operation.within(GLANCE).thenApply(end -> {
            end.filter(known -> !known.mayHaveActed()).flatMap(End::failure).ifPresent(refusal -> {
                throw refusal;
            });
            return operation;
        });
    }

    /** A failure that is known already is never a 2xx. */
    private static Reply answer(Started operation, Optional<End> end) {
        return end.flatMap(End::failure)
                .map(failure -> Problem.from(failure).reply().with("Location", operation.location()))
                .orElseGet(() -> Reply.accepted(operation.location(), operation.json(end)));
    }

    /** Work can wait in a controller's queue for as long as a mark takes. */
    private synchronized void refuseIfCrowded() {
        if (operations.values().stream().filter(each -> !each.end().isDone()).count() >= MOST_RUNNING) {
            throw Problem.overloaded("Too many operations are under way; try again");
        }
    }

    private synchronized void remember(Started operation) {
        operations.remove(operation.id());
        operations.put(operation.id(), operation);
        for (Iterator<Started> oldest = operations.values().iterator();
                operations.size() > MOST_ENDED && oldest.hasNext(); ) {
            if (oldest.next().end().isDone()) {
                oldest.remove();
            }
        }
    }

    private synchronized Started find(String id) {
        return Optional.ofNullable(operations.get(id))
                .orElseThrow(() -> new CellwrightException(
                        Reason.NOT_FOUND,
                        "There is no operation " + Words.quote(id)
                                + " any more, which does not say whether it has acted"));
    }

    private static Duration waitOf(Call call) {
        return Duration.ofSeconds(
                call.query().whole("wait", 0, LONGEST_WAIT_SECONDS).orElse(0L));
    }

    private static Duration leniently(Call call) {
        try {
            return waitOf(call);
        } catch (CellwrightException | Problem wrong) {
            return Duration.ZERO;
        }
    }
}
