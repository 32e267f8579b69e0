package org.cellwright.kit;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.awaitility.Awaitility;
import org.awaitility.core.ConditionTimeoutException;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.text.Durations;

/** A test's waits. Each lends its place in JUnit's pool to another test. */
record Patience(Duration limit) {
    private static final long LOOK_MILLIS = 5;

    void until(String what, BooleanSupplier condition) {
        Runnable waiting = () -> {
            try {
                Awaitility.await()
                        .dontCatchUncaughtExceptions()
                        .pollInSameThread()
                        .pollDelay(0, TimeUnit.MILLISECONDS)
                        .pollInterval(LOOK_MILLIS, TimeUnit.MILLISECONDS)
                        .atMost(limit.toMillis(), TimeUnit.MILLISECONDS)
                        .until(condition::getAsBoolean);
            } catch (ConditionTimeoutException e) {
                throw new AssertionError("waited " + Durations.format(limit) + " in vain until " + what, e);
            }
        };
        block(waiting);
    }

    void untilNone(String what, Supplier<List<String>> left) {
        try {
            until(what, () -> left.get().isEmpty());
        } catch (AssertionError e) {
            throw new AssertionError(e.getMessage() + ": " + left.get(), e);
        }
    }

    /** Checks again and again that something does not happen. */
    void throughout(Duration span, Runnable check) {
        long end = System.nanoTime() + span.toNanos();
        new Patience(limit.plus(span)).until("the time is over", () -> {
            boolean over = System.nanoTime() - end > 0;
            check.run();
            return over;
        });
    }

    <T> T done(CompletableFuture<T> future) {
        try {
            return future.get(limit.toMillis(), TimeUnit.MILLISECONDS);
        } catch (ExecutionException e) {
            throw CellwrightException.from(e);
        } catch (InterruptedException | TimeoutException e) {
            throw new AssertionError("the work neither succeeded nor failed within " + Durations.format(limit), e);
        }
    }

    /** Its failure, or nothing if it succeeds. A defect in the driver is no proper end. */
    Optional<CellwrightException> outcome(CompletableFuture<?> future) {
        try {
            done(future);
            return Optional.empty();
        } catch (CellwrightException failure) {
            if (failure.reason() == Reason.INTERNAL) {
                throw new AssertionError(failure.describe(), failure);
            }
            return Optional.of(failure);
        }
    }

    /** Waits for work that must fail, for one of these reasons if any are given. */
    CellwrightException fails(CompletableFuture<?> future, Reason... reasons) {
        CellwrightException failure =
                outcome(future).orElseThrow(() -> new AssertionError("work succeeded that had to fail"));
        if (reasons.length > 0) {
            assertThat(failure.reason()).as(failure.describe()).isIn((Object[]) reasons);
        }
        return failure;
    }

    void failsHavingActed(CompletableFuture<?> future, Reason... reasons) {
        CellwrightException failure = fails(future, reasons);
        assertThat(failure.mayHaveActed())
                .withFailMessage("the device acted, and the failure denies it: %s", failure.describe())
                .isTrue();
    }

    void failsUntouched(CompletableFuture<?> future, Reason... reasons) {
        assertUntouched(fails(future, reasons));
    }

    static void assertUntouched(CellwrightException refusal) {
        assertThat(refusal.mayHaveActed())
                .withFailMessage(
                        "nothing was sent, and the failure says that the device may have acted: %s", refusal.describe())
                .isFalse();
    }

    private static void block(Runnable waiting) {
        try {
            ForkJoinPool.managedBlock(new ForkJoinPool.ManagedBlocker() {
                @Override
                public boolean block() {
                    waiting.run();
                    return true;
                }

                @Override
                public boolean isReleasable() {
                    return false;
                }
            });
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new AssertionError("the test was interrupted", e);
        }
    }
}
