package org.cellwright.web.internal.http;

import java.io.ByteArrayOutputStream;
import java.util.concurrent.CompletableFuture;
import org.cellwright.api.Reason;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Request;

/** Gathers a request's content as it arrives, so that a slow sender holds no thread. */
final class BodyReader implements Runnable {
    private final Request request;
    private final int most;
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final CompletableFuture<byte[]> whole = new CompletableFuture<>();

    private BodyReader(Request request, int most) {
        this.request = request;
        this.most = most;
    }

    static CompletableFuture<byte[]> read(Request request, int most) {
        BodyReader reader = new BodyReader(request, most);
        if (request.getLength() > most) {
            throw reader.tooLarge();
        }
        reader.run();
        return reader.whole;
    }

    @Override
    public void run() {
        while (!whole.isDone()) {
            Content.Chunk chunk = request.read();
            if (chunk == null) {
                request.demand(this);
                return;
            }
            if (Content.Chunk.isFailure(chunk)) {
                whole.completeExceptionally(Problem.invalid("The body did not arrive whole"));
                return;
            }
            byte[] piece = new byte[chunk.remaining()];
            chunk.getByteBuffer().get(piece);
            chunk.release();
            bytes.writeBytes(piece);
            if (bytes.size() > most) {
                whole.completeExceptionally(tooLarge());
            } else if (chunk.isLast()) {
                whole.complete(bytes.toByteArray());
            }
        }
    }

    private Problem tooLarge() {
        return new Problem(
                HttpStatus.PAYLOAD_TOO_LARGE_413,
                Reason.INVALID_INPUT,
                "The body is too large; at most " + most / 1024 + " KiB are taken");
    }
}
