package org.cellwright.opcua.internal.model;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/**
 * What a call has started. Neither future fails.
 *
 * @param admitted completes, with the result so far, when a refusal is no longer to be expected
 */
public record Work(CompletableFuture<String> admitted, CompletableFuture<Answer> ended) {
    /** Some refusals come only once the controller has been asked, and are still better told at once. */
    private static final long GLANCE_MILLIS = 100;

    public static Work of(CompletableFuture<?> work) {
        return new Work(
                new CompletableFuture<String>().completeOnTimeout("", GLANCE_MILLIS, TimeUnit.MILLISECONDS),
                work.handle(Answer::of));
    }

    public static Work failed(Throwable thrown) {
        return new Work(
                CompletableFuture.completedFuture(""), CompletableFuture.completedFuture(Answer.of(null, thrown)));
    }

    /** Work that is itself still being started. */
    public static Work later(CompletableFuture<Work> start) {
        CompletableFuture<Work> work = start.exceptionally(Work::failed);
        CompletableFuture<Answer> ended = work.thenCompose(Work::ended);
        return new Work(
                // A refusal must be known by the time that the caller stops waiting for one.
                work.thenCompose(known -> known.ended.isDone() ? ended.thenApply(Answer::result) : known.admitted),
                ended);
    }

    public Answer now() {
        return ended.getNow(Answer.running(admitted.getNow("")));
    }

    /** How it stands at its end; or once it is admitted and {@code wait} is over; or after {@code limit} at the latest. */
    public CompletableFuture<Answer> after(Duration wait, Duration limit) {
        CompletableFuture<Boolean> waited =
                new CompletableFuture<Boolean>().completeOnTimeout(true, wait.toMillis(), TimeUnit.MILLISECONDS);
        return CompletableFuture.anyOf(ended, CompletableFuture.allOf(admitted, waited))
                .completeOnTimeout(true, limit.toMillis(), TimeUnit.MILLISECONDS)
                .thenApply(over -> {
                    waited.complete(true);
                    return now();
                });
    }
}
