package org.cellwright.itests.endurance.inside;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;

/** The server as a bundle meets it. Services are looked up at each use, since their bundles come and go. */
final class Server {
    private final BundleContext context;
    private final Plan plan;
    private final Diary diary = new Diary();
    private final Tally tally = new Tally();

    /** How long a future or a device may take. It is longer than any timeout of the product that the campaign meets. */
    private volatile Duration patience = Duration.ofSeconds(90);

    Server(BundleContext context, Plan plan) {
        this.context = context;
        this.plan = plan;
    }

    BundleContext context() {
        return context;
    }

    Plan plan() {
        return plan;
    }

    Diary diary() {
        return diary;
    }

    Tally tally() {
        return tally;
    }

    /** For a sabotage, after which waiting is known to be in vain. */
    void losePatience() {
        patience = Duration.ofMillis(500);
    }

    /** Throws like a service that is leaving, if it is away. */
    <S> S get(Class<S> type) {
        ServiceReference<S> reference = context.getServiceReference(type);
        S service = reference == null ? null : context.getService(reference);
        if (service == null) {
            throw new CellwrightException(Reason.NOT_FOUND, type.getSimpleName() + " is away");
        }
        return service;
    }

    /** Tries until it is not refused. */
    <T> T insist(Supplier<T> work) {
        long begun = System.nanoTime();
        String obstacle = "";
        while (true) {
            try {
                T result = work.get();
                String last = obstacle;
                tally.waited(System.nanoTime() - begun, () -> last);
                return result;
            } catch (CellwrightException refusal) {
                Invariant.EVERY_DEVICE_RETURNS.require(
                        System.nanoTime() - begun < patience.toNanos(), refusal::describe);
                obstacle = refusal.describe().lines().findFirst().orElseThrow();
                // Soon at first, then seldom: many cells may be waiting, and the server needs the processor.
                pause(Math.min(150_000, 5_000 + (System.nanoTime() - begun) / 4000));
            }
        }
    }

    /** Waits for the end of something, and gives its failure. */
    Optional<CellwrightException> end(String subject, String what, CompletableFuture<?> future) {
        long begun = System.nanoTime();
        try {
            future.get(patience.toMillis(), TimeUnit.MILLISECONDS);
            diary.note(subject, what + " has succeeded");
            return Optional.empty();
        } catch (ExecutionException e) {
            CellwrightException failure = CellwrightException.from(e);
            diary.note(subject, what + " has failed: " + failure.describe());
            tally.waited(
                    System.nanoTime() - begun,
                    () -> what + ": " + failure.describe().lines().findFirst().orElseThrow());
            tally.count("failure: " + failure.reason());
            if (failure.reason() == Reason.INTERNAL) {
                throw new AssertionError(what + " met a defect", failure);
            }
            return Optional.of(failure);
        } catch (TimeoutException e) {
            throw Invariant.EVERY_FUTURE_COMPLETES.broken(what + " is still open after " + patience);
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    Path file(String name) {
        return Path.of(context.getProperty("karaf.base"), name);
    }

    /** In place, as an editor does it, so that the server may also see the file empty. */
    void write(String name, String text) {
        try {
            Files.writeString(file(name), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static void pause(long micros) {
        try {
            TimeUnit.MICROSECONDS.sleep(micros);
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }
}
