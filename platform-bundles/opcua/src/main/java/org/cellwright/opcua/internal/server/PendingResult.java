package org.cellwright.opcua.internal.server;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.types.UaResponseMessageType;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.structured.CallMethodResult;
import org.eclipse.milo.opcua.stack.core.types.structured.CallResponse;

/** Stands in a response for the result of work that goes on, until {@link OrderedRequests} puts that in its place. */
final class PendingResult extends CallMethodResult {
    private final CompletableFuture<CallMethodResult> result;

    PendingResult(CompletableFuture<CallMethodResult> result) {
        super(new StatusCode(StatusCodes.Bad_InternalError), null, null, null);
        this.result = result;
    }

    /** The response once it has all its results. No thread waits for them. */
    static CompletableFuture<UaResponseMessageType> settle(UaResponseMessageType response) {
        if (!(response instanceof CallResponse calls)) {
            return CompletableFuture.completedFuture(response);
        }
        List<CompletableFuture<CallMethodResult>> results = Stream.of(Objects.requireNonNull(calls.getResults()))
                .map(each -> each instanceof PendingResult pending
                        ? pending.result
                        : CompletableFuture.completedFuture(each))
                .toList();
        return CompletableFuture.allOf(results.toArray(CompletableFuture<?>[]::new))
                .thenApply(all -> new CallResponse(
                        calls.getResponseHeader(),
                        results.stream().map(CompletableFuture::join).toArray(CallMethodResult[]::new),
                        calls.getDiagnosticInfos()));
    }
}
