package org.cellwright.web.internal.api;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.cellwright.access.Role;
import org.cellwright.api.Reason;
import org.cellwright.web.internal.http.Call;
import org.cellwright.web.internal.http.Problem;
import org.cellwright.web.internal.http.Reply;
import org.cellwright.web.internal.http.Route;
import org.eclipse.jetty.http.HttpStatus;

/** Routes that ask a controller. */
final class Readings {
    private static final int PATIENCE_SECONDS = 30;

    private Readings() {}

    /** Some controllers cannot be asked while they mark, which may last. */
    static Route of(String path, Function<Call, CompletableFuture<Object>> reading) {
        return Route.async(
                "GET",
                Route.API + path,
                Role.VIEWER,
                call -> reading.apply(call)
                        .thenApply(Reply::json)
                        .completeOnTimeout(
                                new Problem(
                                                HttpStatus.GATEWAY_TIMEOUT_504,
                                                Reason.TIMEOUT,
                                                "The controller is busy, and has not been asked yet")
                                        .reply(),
                                PATIENCE_SECONDS,
                                TimeUnit.SECONDS));
    }
}
