package org.cellwright.web.internal.http;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cellwright.access.Account;
import org.cellwright.access.AuditLog;
import org.cellwright.access.Role;
import org.cellwright.api.Reason;
import org.cellwright.web.internal.http.Route.Trait;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.handler.ErrorHandler;
import org.eclipse.jetty.util.Callback;
import org.eclipse.jetty.util.URIUtil;

/** Takes every request through the same steps: its route, its site, its account, its role, its body, the log. */
public final class Router {
    private static final int MOST_WITHOUT_ACCOUNT = 8 << 10;
    private static final int MOST_JSON = 256 << 10;
    private static final int MOST_FILE = 16 << 20;
    private static final Map<String, String> ALWAYS = Map.of(
            "Content-Security-Policy",
            "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' blob: data:; connect-src 'self';"
                    + " worker-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'",
            "X-Content-Type-Options",
            "nosniff",
            "Referrer-Policy",
            "same-origin",
            "Cross-Origin-Resource-Policy",
            "same-origin",
            "Cache-Control",
            "no-store");

    private record Match(Route route, Map<String, String> path) {}

    private final List<Route> routes;
    private final Gate gate;
    private final AuditLog audit;
    private final Executor slow;
    private final Executor heavy;
    private final Crowd crowd = new Crowd();
    private final AtomicLong stops = new AtomicLong();

    /** Bounds the memory that uploads take until they are stored. */
    private final Semaphore uploading = new Semaphore(3);

    /** Of two routes that fit a path, the first counts. */
    public Router(List<Route> routes, Gate gate, AuditLog audit, Executor slow, Executor heavy) {
        this.routes = routes;
        this.gate = gate;
        this.audit = audit;
        this.slow = slow;
        this.heavy = heavy;
    }

    /** It must hear of every connection. */
    public Crowd crowd() {
        return crowd;
    }

    public boolean handle(Request request, Response response, Callback end) {
        // A quiet connection is no fault while an answer is being worked out. Reads and writes still time out.
        request.addIdleTimeoutListener(timeout -> false);
        var unused = CompletableFuture.completedFuture(request)
                .thenCompose(this::answer)
                .exceptionally(thrown -> Problem.from(thrown).reply())
                .thenAccept(reply -> send(reply, request, response, end));
        return true;
    }

    /** For what Jetty itself refuses. */
    public static boolean handleError(Request request, Response response, Callback end) {
        int status = response.getStatus();
        String why = Objects.toString(request.getAttribute(ErrorHandler.ERROR_MESSAGE), HttpStatus.getMessage(status));
        Reason reason = HttpStatus.isClientError(status) ? Reason.INVALID_INPUT : Reason.INTERNAL;
        // After a request that it cannot parse, Jetty hangs up without saying so, and the client would lose its next
        // one.
        send(new Problem(status, reason, why).with("Connection", "close").reply(), request, response, end);
        return true;
    }

    private CompletableFuture<Reply> answer(Request request) {
        Arrival arrival = new Arrival(stops);
        Match match = find(request);
        Route route = match.route();
        if (!route.method().equals("GET")) {
            Gate.refuseCrossSite(request);
        }
        Optional<Account> account = route.role().map(needed -> admit(request, route, needed));
        if (route.is(Trait.FILE_BODY)) {
            if (!uploading.tryAcquire()) {
                throw Problem.overloaded("Too many files are being uploaded; try again");
            }
            Request.addCompletionListener(request, failure -> uploading.release());
        }
        return content(request, route)
                .thenApply(content -> new Call(request, route, match.path(), account, content, arrival))
                .thenComposeAsync(this::run, executorOf(route));
    }

    private Executor executorOf(Route route) {
        if (route.is(Trait.HEAVY)) {
            return heavy;
        }
        return route.is(Trait.SLOW) ? slow : Runnable::run;
    }

    private Match find(Request request) {
        List<String> segments = Stream.of(
                        Objects.toString(request.getHttpURI().getPath(), "/").split("/", -1))
                .skip(1)
                .map(segment -> URIUtil.decodePath(segment.replace(";", "%3B")))
                .toList();
        List<Match> matches = routes.stream()
                .flatMap(route -> route.match(segments).map(path -> new Match(route, path)).stream())
                .toList();
        String method = request.getMethod().equals("HEAD") ? "GET" : request.getMethod();
        Optional<Match> match = matches.stream()
                .filter(each -> each.route().method().equals(method))
                .findFirst();
        if (match.isPresent()) {
            return match.get();
        }
        gate.identify(request, false);
        if (matches.isEmpty()) {
            throw new Problem(
                    HttpStatus.NOT_FOUND_404,
                    Reason.NOT_FOUND,
                    "There is no such path; see " + Route.API + "/openapi.json");
        }
        String allowed =
                matches.stream().map(each -> each.route().method()).distinct().collect(Collectors.joining(", "));
        throw new Problem(HttpStatus.METHOD_NOT_ALLOWED_405, Reason.UNSUPPORTED, "This path takes " + allowed)
                .with("Allow", allowed);
    }

    private Account admit(Request request, Route route, Role needed) {
        Account account = gate.identify(request, route.is(Trait.STOP));
        if (!account.role().includes(needed)) {
            audit.record(
                    account.name(),
                    Gate.origin(request),
                    "refused: " + request.getMethod() + " "
                            + request.getHttpURI().getDecodedPath());
            throw needed.refusal(account.name(), Optional.of(account.role()));
        }
        crowd.serve(request, route.is(Trait.STOP));
        return account;
    }

    private static CompletableFuture<byte[]> content(Request request, Route route) {
        if (route.is(Trait.STOP) || route.method().equals("GET")) {
            return CompletableFuture.completedFuture(new byte[0]);
        } else if (route.is(Trait.FILE_BODY)) {
            return BodyReader.read(request, MOST_FILE);
        }
        int most = route.role().isPresent() ? MOST_JSON : MOST_WITHOUT_ACCOUNT;
        return BodyReader.read(request, most).thenApply(content -> {
            // No form of another site can send this type.
            String type = Objects.toString(request.getHeaders().get("Content-Type"), "");
            if (content.length > 0 && !type.matches("(?i)application/json\\s*(;.*)?")) {
                throw new Problem(
                        HttpStatus.UNSUPPORTED_MEDIA_TYPE_415,
                        Reason.INVALID_INPUT,
                        "Send the body as Content-Type: application/json");
            }
            return content;
        });
    }

    private CompletableFuture<Reply> run(Call call) {
        Route route = call.route();
        if (!route.is(Trait.QUIET) && !route.is(Trait.STOP)) {
            log(call);
        }
        try {
            return route.handler().handle(call);
        } finally {
            if (route.is(Trait.STOP)) {
                log(call);
            }
        }
    }

    private void log(Call call) {
        audit.record(call.user(), Gate.origin(call.request()), call.describe());
    }

    private static void send(Reply reply, Request request, Response response, Callback end) {
        try {
            response.setStatus(reply.status());
            ALWAYS.forEach(response.getHeaders()::put);
            reply.headers().forEach(response.getHeaders()::put);
            if (!request.consumeAvailable()) {
                // Jetty hangs up on a body that is still to come. Untold, the client would lose its next request.
                response.getHeaders().put("Connection", "close");
            }
            // Jetty 12.1.13 may end a request twice if it is told from within the last write while handle() returns.
            CompletableFuture<Boolean> written = new CompletableFuture<>();
            reply.writer()
                    .write(
                            request,
                            response,
                            Callback.from(() -> written.complete(true), written::completeExceptionally));
            var unused = written.whenComplete((done, failure) -> {
                if (failure == null) {
                    end.succeeded();
                } else {
                    end.failed(failure);
                }
            });
        } catch (Problem refusal) {
            response.reset();
            send(refusal.reply(), request, response, end);
        } catch (RuntimeException e) {
            end.failed(e);
        }
    }
}
