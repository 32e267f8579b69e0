package org.cellwright.jobs.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;

/** Runs the branches of a {@code parallel}, each on its own thread. The first failure stops the others. */
final class Branches {
    private Branches() {}

    /** Returns or throws only when all have ended. */
    static void run(Hold hold, List<Runnable> branches) {
        List<CellwrightException> failures = new CopyOnWriteArrayList<>();
        Consumer<Throwable> failed = thrown -> {
            CellwrightException failure = CellwrightException.from(thrown);
            failures.add(failure);
            hold.halt(failure);
        };
        List<CompletableFuture<Void>> ends = new ArrayList<>();
        try {
            for (Runnable branch : branches) {
                ends.add(CompletableFuture.runAsync(() -> attempt(branch, failed), Branches::onNewThread));
            }
        } catch (RuntimeException | Error e) {
            failed.accept(e);
        }
        ends.forEach(CompletableFuture::join);
        if (!failures.isEmpty()) {
            // After an interlock nothing more may run, even if a plain failure came a moment sooner.
            throw failures.stream()
                    .filter(failure ->
                            failure.reason() == Reason.INTERLOCK || failure.reason() == Reason.EMERGENCY_STOP)
                    .findFirst()
                    .orElseGet(() -> hold.halt(failures.get(0)));
        }
    }

    private static void attempt(Runnable branch, Consumer<Throwable> failed) {
        try {
            branch.run();
        } catch (RuntimeException | Error e) {
            failed.accept(e);
        }
    }

    private static void onNewThread(Runnable work) {
        Thread thread = new Thread(work, Thread.currentThread().getName() + "-branch");
        thread.setDaemon(true);
        thread.start();
    }
}
