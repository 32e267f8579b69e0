package org.cellwright.web.internal.api;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.cellwright.access.Role;
import org.cellwright.api.Reason;
import org.cellwright.web.internal.http.Call;
import org.cellwright.web.internal.http.Problem;
import org.cellwright.web.internal.http.Reply;
import org.cellwright.web.internal.http.Route;
import org.eclipse.jetty.http.HttpStatus;

/** Routes that ask a controller. Some cannot be asked while they mark, which may last. */
final class Readings {
    private static final int PATIENCE_SECONDS = 30;
    private static final int MOST_WAITING = 100;

    private Readings() {}

    static Route of(String path, Function<Call, CompletableFuture<Object>> reading) {
        // A question stays in the controller's queue after its client has given up.
        Semaphore waiting = new Semaphore(MOST_WAITING);
        return Route.async("GET", Route.API + path, Role.VIEWER, call -> {
            if (!waiting.tryAcquire()) {
                throw Problem.overloaded("Too many questions wait for a controller; try again");
            }
            return CompletableFuture.completedFuture(call)
                    .thenCompose(reading)
                    .whenComplete((value, failure) -> waiting.release())
                    .thenApply(Reply::json)
                    .completeOnTimeout(busy(), PATIENCE_SECONDS, TimeUnit.SECONDS);
        });
    }

    private static Reply busy() {
        return new Problem(
                        HttpStatus.GATEWAY_TIMEOUT_504,
                        Reason.TIMEOUT,
                        "The controller is busy, and has not been asked yet")
                .reply();
    }
}
