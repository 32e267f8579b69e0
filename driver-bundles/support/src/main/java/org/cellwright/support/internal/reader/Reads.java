package org.cellwright.support.internal.reader;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.reader.CodeReader;
import org.cellwright.api.text.Durations;
import org.cellwright.driver.ReaderController;
import org.cellwright.support.internal.line.Alarm;
import org.cellwright.support.internal.line.Part;
import org.cellwright.support.internal.line.Session;
import org.cellwright.support.internal.line.Work;
import org.jspecify.annotations.Nullable;

/** One reader's reads. The line is free while a code is awaited, so a stop ends the wait at once. */
public final class Reads implements Part, CodeReader {
    private static final Duration LONGEST = Duration.ofDays(366);

    private final Session session;
    private final ReaderController controller;
    private final Alarm expiry;
    private @Nullable Read current;

    private static final class Read {
        private final CompletableFuture<String> result = new CompletableFuture<>();
        private final Work work = Work.forCaller(null, () -> {});
        private final Duration timeout;
        private boolean begun;

        Read(Duration timeout) {
            this.timeout = timeout;
        }
    }

    public Reads(Session session, ReaderController controller) {
        this.session = session;
        this.controller = controller;
        this.expiry = session.alarm(this::expire);
    }

    @Override
    public String name() {
        return session.name();
    }

    @Override
    public CompletableFuture<String> read(Duration timeout) {
        return session.whiteboard().promise(() -> {
            if (timeout.isNegative() || timeout.compareTo(LONGEST) > 0) {
                throw new CellwrightException(Reason.OUT_OF_RANGE, "a time must lie between zero and a year");
            }
            Read read = new Read(timeout);
            session.admit(() -> admit(read), failure -> fail(read, failure));
            return read.result;
        });
    }

    private void admit(Read read) {
        if (current != null) {
            throw new CellwrightException(Reason.BUSY, name() + " is waiting for a code already");
        }
        current = read;
        session.submit(read.work, () -> begin(read), failure -> fail(read, failure));
    }

    private void begin(Read read) {
        session.clearLine();
        read.begun = true;
        expiry.after(read.timeout);
        controller.beginRead();
    }

    @Override
    public void heard() {
        Read read = current;
        if (read != null && read.begun) {
            try {
                controller.code().ifPresent(code -> {
                    end(read);
                    read.result.complete(code);
                });
            } catch (CellwrightException none) {
                fail(read, none);
            }
        }
    }

    private void expire() {
        heard();
        Read read = current;
        if (read != null) {
            fail(
                    read,
                    new CellwrightException(
                            Reason.TIMEOUT,
                            "no code came within " + Durations.format(read.timeout) + "; "
                                    + controller.causesOfNoCode()));
        }
    }

    private void fail(Read read, CellwrightException cause) {
        read.work.cancel(cause);
        end(read);
        read.result.completeExceptionally(Session.about(name(), cause));
    }

    private void end(Read read) {
        if (read.equals(current)) {
            current = null;
            expiry.cancel();
            if (read.begun) {
                session.submitFirst(Work.chore(null), controller::endRead, unsent -> {});
            }
        }
    }

    @Override
    public void connected() {}

    @Override
    public void lost(CellwrightException cause) {
        Read read = current;
        if (read != null) {
            fail(read, cause);
        }
    }

    @Override
    public boolean isBusy() {
        return current != null;
    }

    /** For a reader with no query, the idle check would only take a code off the line without passing it on. */
    @Override
    public boolean idle() {
        return !controller.answersQueries();
    }

    @Override
    public CompletableFuture<Void> stop() {
        lost(new CellwrightException(Reason.STOPPED, "stopped before a code came"));
        return CompletableFuture.completedFuture(null);
    }

    @Override
    public String toString() {
        return "reader " + name();
    }
}
