package org.cellwright.web.internal.api;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Duration;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.journal.JobStore;
import org.cellwright.web.internal.http.Call;
import org.cellwright.web.internal.http.Problem;
import org.cellwright.web.internal.http.Route;
import org.eclipse.jetty.http.HttpStatus;

/** Remembers what each Idempotency-Key has started, so that a repeated request starts nothing. */
public final class RequestKeys {
    /** No key is forgotten sooner, whatever the load: new ones are refused instead. */
    static final Duration KEPT = Duration.ofHours(1);

    static final int MOST = 50_000;

    private static final Duration KEPT_IF_THERE_IS_ROOM = Duration.ofHours(24);

    private record Entry(String fingerprint, long since, CompletableFuture<Object> started) {}

    private final LongSupplier nanoTime;
    private final Map<String, Entry> entries = new LinkedHashMap<>();

    public RequestKeys(LongSupplier nanoTime) {
        this.nanoTime = nanoTime;
    }

    /** The request's key, which is its account's own. */
    static Optional<JobStore.RequestKey> of(Call call) {
        List<String> keys = call.request().getHeaders().getValuesList("Idempotency-Key");
        if (keys.isEmpty() || !call.route().is(Route.Trait.KEYED)) {
            return Optional.empty();
        } else if (keys.size() > 1 || !keys.get(0).matches("[ -~]{1,200}")) {
            throw Problem.invalid("Send one Idempotency-Key, of 1 to 200 ASCII characters");
        }
        return Optional.of(new JobStore.RequestKey(
                "http " + call.user() + ":" + keys.get(0),
                digest(call.describe().getBytes(StandardCharsets.UTF_8))));
    }

    static Problem usedOtherwise() {
        return new Problem(
                HttpStatus.UNPROCESSABLE_ENTITY_422,
                Reason.DUPLICATE,
                "This Idempotency-Key has been used for another request");
    }

    static String digest(byte[]... pieces) {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            Stream.of(pieces).forEach(digest::update);
            return HexFormat.of().formatHex(digest.digest());
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java has SHA-256", e);
        }
    }

    /**
     * Starts something unless this key has; a repeat gets the same result, when there is one. A start that is refused
     * without having acted leaves its key free.
     */
    <T> CompletableFuture<T> once(
            Optional<JobStore.RequestKey> key, Class<T> type, Supplier<CompletableFuture<T>> start) {
        if (key.isEmpty()) {
            return start.get();
        }
        Entry fresh = new Entry(key.get().fingerprint(), nanoTime.getAsLong(), new CompletableFuture<>());
        Optional<Entry> earlier = enter(key.get().key(), fresh);
        if (earlier.isEmpty()) {
            var unused = CompletableFuture.completedFuture(start)
                    .thenCompose(Supplier::get)
                    .whenComplete((result, thrown) -> {
                        if (thrown == null) {
                            fresh.started().complete(result);
                            return;
                        }
                        if (thrown.getCause() instanceof Problem
                                || !CellwrightException.from(thrown).mayHaveActed()) {
                            forget(key.get().key());
                        }
                        fresh.started().completeExceptionally(thrown);
                    });
        }
        return earlier.orElse(fresh).started().thenApply(type::cast);
    }

    private synchronized Optional<Entry> enter(String key, Entry fresh) {
        Entry earlier = entries.get(key);
        if (earlier != null) {
            if (!earlier.fingerprint().equals(fresh.fingerprint())) {
                throw usedOtherwise();
            }
            return Optional.of(earlier);
        }
        Iterator<Entry> oldest = entries.values().iterator();
        while (oldest.hasNext()
                && fresh.since() - oldest.next().since()
                        > (entries.size() < MOST ? KEPT_IF_THERE_IS_ROOM : KEPT).toNanos()) {
            oldest.remove();
        }
        if (entries.size() >= MOST) {
            throw Problem.overloaded("Too many Idempotency-Keys have been used within an hour");
        }
        entries.put(key, fresh);
        return Optional.empty();
    }

    private synchronized void forget(String key) {
        entries.remove(key);
    }
}
