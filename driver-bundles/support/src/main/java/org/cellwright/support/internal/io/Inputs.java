package org.cellwright.support.internal.io;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.Subscription;
import org.cellwright.api.text.Durations;
import org.cellwright.api.text.Flags;
import org.cellwright.driver.IoController;
import org.cellwright.support.internal.line.Alarm;
import org.cellwright.support.internal.line.Session;
import org.cellwright.support.internal.line.Work;
import org.cellwright.support.internal.whiteboard.Futures;

/** One controller's inputs, read often while something depends on them. */
final class Inputs {
    private static final Duration PERIOD = Duration.ofMillis(25);

    private final Session session;
    private final IoController controller;
    private final List<DigitalLine> lines;
    private final Work chore = Work.chore(null);
    private final Alarm nextPoll;
    private final List<Wait> waits = new ArrayList<>();
    private final AtomicInteger watchers = new AtomicInteger();
    private final OwnUse ownUse;
    private final Alarm nextLook;
    private boolean pollQueued;

    Inputs(Session session, IoController controller, List<DigitalLine> lines, OwnUse ownUse) {
        this.session = session;
        this.controller = controller;
        this.lines = lines;
        this.nextPoll = session.alarm(this::poll);
        this.ownUse = ownUse;
        this.nextLook = session.alarm(this::hear);
    }

    /** From any thread. */
    CompletableFuture<Void> await(DigitalLine line, boolean value, Duration timeout) {
        Wait wait = new Wait(line, value, timeout);
        session.admit(
                () -> {
                    ownUse.warnOf(line);
                    waits.add(wait);
                    wait.expiry.after(timeout);
                    poll();
                },
                wait::fail);
        CompletableFuture<Void> handed = session.whiteboard().handOver(wait.result);
        Futures.then(handed, failure -> {
            if (handed.isCancelled()) {
                session.urgently(() -> wait.fail(new CellwrightException(Reason.STOPPED, "cancelled")), gone -> {});
            }
        });
        return handed;
    }

    /** From any thread. */
    Subscription watch() {
        watchers.incrementAndGet();
        session.urgently(this::poll, gone -> {});
        AtomicBoolean open = new AtomicBoolean(true);
        return () -> {
            if (open.getAndSet(false)) {
                watchers.decrementAndGet();
            }
        };
    }

    boolean isWatched() {
        return watchers.get() > 0;
    }

    void read() {
        if (lines.isEmpty()) {
            return;
        }
        // A wait that is admitted during this exchange must not be answered by it.
        List<Wait> asked = List.copyOf(waits);
        if (controller.whyNoLines().isEmpty()) {
            long bits = controller.readInputs();
            lines.stream()
                    .filter(line -> !isReported(line))
                    .forEach(line -> line.update(Optional.of(line.translate((bits >> (line.number() - 1) & 1) == 1))));
        }
        hear();
        asked.stream().filter(waits::contains).forEach(Wait::review);
    }

    boolean isReported(DigitalLine line) {
        return controller.reportedInputs().containsKey(line.number());
    }

    /** Takes in the inputs that the device reports by itself. One that is on may go off without a word. */
    void hear() {
        Map<Integer, Boolean> reported = controller.reportedInputs();
        reported.forEach((number, value) -> {
            DigitalLine line = lines.get(number - 1);
            line.update(Optional.of(line.translate(value)));
        });
        List.copyOf(waits).stream().filter(wait -> isReported(wait.line)).forEach(Wait::review);
        if (reported.containsValue(true)) {
            nextLook.after(PERIOD);
        }
    }

    void lost(CellwrightException cause) {
        nextLook.cancel();
        endWaits(cause);
    }

    void poll() {
        if (pollQueued || (waits.isEmpty() && watchers.get() == 0)) {
            return;
        }
        pollQueued = true;
        session.submit(chore, this::readAndGoOn, failure -> {
            pollQueued = false;
            endWaits(failure);
        });
    }

    void endWaits(CellwrightException cause) {
        List.copyOf(waits).forEach(wait -> wait.fail(cause));
    }

    private void readAndGoOn() {
        nextPoll.after(PERIOD);
        try {
            read();
        } catch (CellwrightException unreadable) {
            lines.forEach(line -> line.update(Optional.empty()));
            throw unreadable;
        }
        pollQueued = false;
    }

    private final class Wait {
        private final DigitalLine line;
        private final boolean value;
        private final Duration timeout;
        private final CompletableFuture<Void> result = new CompletableFuture<>();
        private final Alarm expiry = session.alarm(this::expire);
        private boolean looked;
        private boolean expired;

        Wait(DigitalLine line, boolean value, Duration timeout) {
            this.line = line;
            this.value = value;
            this.timeout = timeout;
        }

        void review() {
            looked = true;
            if (line.status().value().equals(Optional.of(value))) {
                forget();
                result.complete(null);
            } else if (expired) {
                expire();
            }
        }

        /** Even the shortest wait gets one reading, unless a mark keeps the line. */
        private void expire() {
            expired = true;
            if (looked || session.isHeld()) {
                fail(new CellwrightException(
                        Reason.TIMEOUT,
                        line.name() + " did not go " + Flags.format(value) + " within " + Durations.format(timeout)));
            }
        }

        void fail(CellwrightException cause) {
            forget();
            result.completeExceptionally(Session.about(line.name(), cause));
        }

        private void forget() {
            if (waits.remove(this)) {
                expiry.cancel();
            }
        }
    }
}
