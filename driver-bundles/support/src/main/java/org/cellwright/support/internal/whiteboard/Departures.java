package org.cellwright.support.internal.whiteboard;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import org.cellwright.api.device.Departure;
import org.cellwright.api.device.DepartureListener;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Gives the registered listeners their time before a device leaves. From any thread. */
public final class Departures {
    private static final Logger LOG = LoggerFactory.getLogger(Departures.class);

    /** A listener, and the answers that it still owes. */
    private record Entry(DepartureListener listener, List<CompletableFuture<Boolean>> owed) {}

    private record Answer(CompletableFuture<?> ready) {}

    private final Whiteboard whiteboard;
    private final List<Entry> entries = new CopyOnWriteArrayList<>();

    Departures(Whiteboard whiteboard) {
        this.whiteboard = whiteboard;
    }

    public void add(DepartureListener listener) {
        entries.add(new Entry(listener, new CopyOnWriteArrayList<>()));
    }

    /** One that is gone is not waited for. */
    public void remove(DepartureListener listener) {
        List<Entry> its = entries.stream()
                .filter(entry -> entry.listener().equals(listener))
                .toList();
        entries.removeAll(its);
        its.forEach(Departures::letOff);
    }

    /** Waits for nobody any longer. */
    public void hurry() {
        entries.forEach(Departures::letOff);
    }

    /** Completes normally when the device may go. */
    public CompletableFuture<Void> announce(String device, String cause, CompletableFuture<Void> gone) {
        Departure departure = new Departure(
                device,
                cause,
                whiteboard.patience().departure(),
                whiteboard.handOver(gone).minimalCompletionStage());
        return CompletableFuture.allOf(
                entries.stream().map(entry -> ask(entry, departure)).toArray(CompletableFuture<?>[]::new));
    }

    private CompletableFuture<?> ask(Entry entry, Departure departure) {
        String who = entry.listener().getClass().getName();
        CompletableFuture<Boolean> inTime = new CompletableFuture<Boolean>()
                .completeOnTimeout(false, departure.patience().toNanos(), TimeUnit.NANOSECONDS);
        entry.owed().add(inTime);
        CompletableFuture<Answer> answer =
                whiteboard.inBackground(() -> new Answer(entry.listener().deviceLeaving(departure)));
        var unused = answer.thenAccept(given -> {
                    CompletableFuture<?> ready = given.ready();
                    if (!ready.isDone()) {
                        LOG.info("{} waits for {} before it leaves: {}", departure.device(), who, departure.cause());
                    }
                    Futures.then(ready, ended -> inTime.complete(true));
                })
                .exceptionally(thrown -> {
                    LOG.warn("{} failed, and is not waited for", who, Defect.of(thrown));
                    inTime.complete(true);
                    return null;
                });
        return inTime.thenCompose(ready -> {
            entry.owed().removeIf(CompletableFuture::isDone);
            if (ready) {
                return CompletableFuture.completedFuture(true);
            }
            LOG.warn("{} leaves although {} is not ready", departure.device(), who);
            // Cancelling runs the listener's own stages, which may block.
            return whiteboard
                    .inBackground(() -> answer.thenAccept(late -> late.ready().cancel(false))
                            .isDone())
                    .completeOnTimeout(false, 1, TimeUnit.SECONDS);
        });
    }

    private static void letOff(Entry entry) {
        entry.owed().forEach(answer -> answer.complete(false));
    }
}
