package org.cellwright.web.internal.http;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletionException;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.json.Json;
import org.cellwright.json.JsonObject;
import org.eclipse.jetty.http.HttpStatus;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A refusal, as an RFC 9457 document. */
public final class Problem extends RuntimeException {
    private static final long serialVersionUID = 1;
    private static final Logger LOG = LoggerFactory.getLogger(Problem.class);

    private final int status;
    private final CellwrightException failure;
    private final transient Map<String, String> headers = new HashMap<>();

    public Problem(int status, Reason reason, String sentence) {
        this(status, new CellwrightException(reason, sentence));
    }

    private Problem(int status, CellwrightException failure) {
        super(failure.describe(), null, false, false);
        this.status = status;
        this.failure = failure;
    }

    public static Problem invalid(String sentence) {
        return new Problem(HttpStatus.BAD_REQUEST_400, Reason.INVALID_INPUT, sentence);
    }

    public static Problem overloaded(String sentence) {
        return new Problem(HttpStatus.SERVICE_UNAVAILABLE_503, Reason.BUSY, sentence).with("Retry-After", "1");
    }

    public static Problem from(Throwable thrown) {
        Throwable cause =
                thrown instanceof CompletionException && thrown.getCause() != null ? thrown.getCause() : thrown;
        if (cause instanceof Problem problem) {
            return problem;
        }
        CellwrightException failure = CellwrightException.from(thrown);
        if (failure.reason() == Reason.INTERNAL) {
            LOG.error("A request has met a defect", failure);
        }
        return new Problem(status(failure), failure);
    }

    public Problem with(String header, String value) {
        headers.put(header, value);
        return this;
    }

    public Reply reply() {
        JsonObject document = new JsonObject()
                .with("type", "about:blank")
                .with("title", HttpStatus.getMessage(status))
                .with("status", status)
                .with("detail", Objects.toString(failure.getMessage()))
                .with("reason", failure.reason())
                .with("mayHaveActed", failure.mayHaveActed());
        Reply reply =
                Reply.text("application/problem+json", Json.write(document)).withStatus(status);
        for (Map.Entry<String, String> header : headers.entrySet()) {
            reply = reply.with(header.getKey(), header.getValue());
        }
        return reply;
    }

    /** What may have acted is never a 5xx, which clients and proxies repeat by themselves. */
    private static int status(CellwrightException failure) {
        if (failure.mayHaveActed() && failure.reason() != Reason.INTERNAL) {
            return HttpStatus.CONFLICT_409;
        }
        return switch (failure.reason()) {
            case INVALID_INPUT -> HttpStatus.BAD_REQUEST_400;
            case FORBIDDEN -> HttpStatus.FORBIDDEN_403;
            case NOT_FOUND -> HttpStatus.NOT_FOUND_404;
            case OUT_OF_RANGE, UNSUPPORTED -> HttpStatus.UNPROCESSABLE_ENTITY_422;
            case INTERNAL -> HttpStatus.INTERNAL_SERVER_ERROR_500;
            case DEVICE_ERROR -> HttpStatus.BAD_GATEWAY_502;
            case LINK_LOST, STORAGE -> HttpStatus.SERVICE_UNAVAILABLE_503;
            case TIMEOUT -> HttpStatus.GATEWAY_TIMEOUT_504;
            default -> HttpStatus.CONFLICT_409;
        };
    }
}
