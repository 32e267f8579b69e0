package org.cellwright.kit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntConsumer;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;

/** Ways of upsetting any work, be it a move, a mark or a write. */
record Trials(Stand stand) {
    private static final int MOST_EXCHANGES = 15;

    /** Spoils the first reply that follows the device's next deed. */
    void spoilConfirmation(Spoil spoil, LongSupplier deeds) {
        long before = deeds.getAsLong();
        stand.mischief.beforeReply(
                () -> deeds.getAsLong() > before,
                () -> spoil.befall(stand.simulation.link().nextReply()));
    }

    /** Repeats a trial with a later exchange spoiled each time, until it has no more. */
    void sweep(Spoil spoil, int first, IntConsumer trial, Runnable recovery) {
        boolean sprung = true;
        for (int exchange = first; sprung && exchange <= MOST_EXCHANGES; exchange += Spoil.LANES) {
            AtomicInteger left = new AtomicInteger(exchange);
            if (spoil == Spoil.LOST_REQUEST) {
                stand.mischief.loseRequest(() -> left.decrementAndGet() == 0);
            } else {
                stand.mischief.beforeReply(
                        () -> left.decrementAndGet() == 0,
                        () -> spoil.befall(stand.simulation.link().nextReply()));
            }
            trial.accept(exchange);
            sprung = stand.mischief.disarm();
            assumeTrue(sprung || exchange > 1, "the work has no such exchange");
            recovery.run();
        }
    }

    /** What holds for the end of any work, given how often the device has acted on it. */
    static void judge(Spoil spoil, Optional<CellwrightException> failure, long acts) {
        assertThat(acts).as("how often the device acted").isLessThanOrEqualTo(1);
        failure.ifPresent(cause -> {
            assertThat(spoil)
                    .withFailMessage("a reply that came whole and in time led to %s", cause.describe())
                    .isNotEqualTo(Spoil.SPLIT_REPLY);
            assertThat(cause.mayHaveActed() || acts == 0)
                    .withFailMessage("the device acted, and the failure denies it: %s", cause.describe())
                    .isTrue();
        });
    }

    /** Opens a door after one write, then after two, and so on. The device must not act on a later request. */
    void assertGuardedToTheLast(Supplier<CompletableFuture<?>> work, LongSupplier deeds) {
        long before = deeds.getAsLong();
        AtomicLong opensAt = new AtomicLong();
        stand.interlock(() -> stand.tap.writes() >= opensAt.get());
        stand.settle();
        for (int allowed = 1; ; allowed++) {
            opensAt.set(stand.tap.writes() + allowed);
            AtomicInteger requests = stand.mischief.countRequests(() -> deeds.getAsLong() == before);
            AtomicInteger afterwards = stand.mischief.countRequests(
                    () -> deeds.getAsLong() == before && stand.tap.writes() > opensAt.get());
            Optional<CellwrightException> failure = stand.patience.outcome(work.get());
            stand.settle();
            if (deeds.getAsLong() > before) {
                // Either count alone can mislead: a write may hold several requests, and a request may wait its turn.
                assertThat(requests.get() <= allowed || afterwards.get() == 0)
                        .withFailMessage("the device acted after a guard had begun to refuse; use Wire.act")
                        .isTrue();
                return;
            }
            assertThat(failure).map(CellwrightException::reason).contains(Reason.INTERLOCK);
        }
    }

    /** Stops work whose first request is on the wire. Unless that one acts, the device must never act. */
    void assertWithheld(Supplier<CompletableFuture<?>> work, LongSupplier deeds) {
        stand.settle();
        long before = deeds.getAsLong();
        stand.tap.hold();
        CompletableFuture<?> withheld = work.get();
        stand.patience.until("a request is on the wire", stand.tap::isHolding);
        AtomicInteger requests = stand.mischief.countRequests(() -> deeds.getAsLong() == before);
        CompletableFuture<Void> stop = stand.device().stop();
        stand.tap.release();
        stand.patience.outcome(stop);
        stand.settle();
        assumeFalse(deeds.getAsLong() > before && requests.get() == 1, "its first request is the one that acts");
        assertThat(deeds.getAsLong())
                .as("what the device started after the stop")
                .isEqualTo(before);
        stand.patience.fails(withheld, Reason.STOPPED);
    }

    /** Does the work on several threads at once. However it ends, one thread alone may have written. */
    void assertOneOwner(Supplier<CompletableFuture<?>> work) {
        stand.tap.forgetWriters();
        Stream.generate(() -> CompletableFuture.supplyAsync(
                        () -> stand.patience.outcome(work.get()), task -> new Thread(task, "caller").start()))
                .limit(8)
                .toList()
                .forEach(stand.patience::done);
        assertThat(stand.tap.writers()).as("the threads that wrote on the line").hasSize(1);
    }
}
