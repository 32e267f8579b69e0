package org.cellwright.kit;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.cellwright.api.device.TraceEntry;
import org.cellwright.api.transport.Link;
import org.cellwright.api.transport.LinkRequest;
import org.cellwright.api.transport.Transport;
import org.cellwright.kit.Script.Kind;
import org.cellwright.kit.Script.Step;
import org.cellwright.kit.TraceFile.Line;
import org.jspecify.annotations.Nullable;

/** Plays the device's side of a script, and holds the driver's bytes against the other side. */
final class Player implements Transport {
    static final String PORT = "trace:";

    /** Bytes for the driver, or the loss of the link, and when. */
    private record Due(long time, Line line) {}

    private final Script script;
    private final Duration longestGap;
    private final Deque<Due> coming = new ArrayDeque<>();
    private final ByteArrayOutputStream written = new ByteArrayOutputStream();
    private byte[] announced = new byte[0];
    private @Nullable Played link;
    private @Nullable String mismatch;
    private boolean readerWaits;
    private boolean ended;

    Player(Script script, Duration longestGap) {
        this.script = script;
        this.longestGap = longestGap;
    }

    synchronized Optional<String> mismatch() {
        return Optional.ofNullable(mismatch);
    }

    /** What the driver has not sent yet, as a sentence. */
    synchronized Optional<String> owed() {
        return script.owed().map(Step::line).map(line -> line.place() + ": the driver did not send " + line.text());
    }

    synchronized String place() {
        return script.here().place();
    }

    /** Cuts the link for good. */
    synchronized void end() {
        ended = true;
        notifyAll();
    }

    /**
     * The driver is about to send these bytes. What the device had sent before them is delivered first, so that the
     * driver meets everything in the order of the trace.
     */
    synchronized void announce(byte[] bytes, boolean acts) {
        if (acts && script.isPoll(bytes)) {
            refuse(script.here(), script.here().show(bytes) + " acts, so the pattern of polls must not match it");
        }
        announced = bytes;
        if (isUp() && !isBeingLost()) {
            hurry(script.approach(bytes));
        }
        try {
            while (isUp() && (!readerWaits || hasBytesDue())) {
                wait();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** The exchange of these bytes goes on, after one that has slipped in before it. */
    synchronized void resume(byte[] bytes) {
        announced = bytes;
    }

    @Override
    public String syntax() {
        return PORT;
    }

    @Override
    public boolean handles(String address) {
        return address.equals(PORT);
    }

    @Override
    public String line(LinkRequest request) {
        return PORT;
    }

    @Override
    public synchronized Link open(LinkRequest request) throws IOException {
        boolean opened = script.take(step -> step.kind() == Kind.OPENED).isPresent();
        if (ended || (!opened && link != null && link.lost)) {
            throw new IOException("the trace has ended");
        }
        link = new Played();
        readerWaits = false;
        written.reset();
        goOn();
        return link;
    }

    private boolean isUp() {
        return !ended && link != null && !link.lost && !link.closed;
    }

    private boolean isBeingLost() {
        return !coming.isEmpty() && coming.getLast().line().is(TraceEntry.Direction.LOST);
    }

    private boolean hasBytesDue() {
        return !coming.isEmpty() && coming.getFirst().line().is(TraceEntry.Direction.RECEIVED);
    }

    private void hurry(List<Line> more) {
        List<Line> all =
                Stream.concat(coming.stream().map(Due::line), more.stream()).toList();
        coming.clear();
        all.forEach(line -> coming.add(new Due(System.nanoTime(), line)));
        notifyAll();
    }

    private void hear(byte[] bytes) {
        boolean losing = isBeingLost();
        Optional<Step> step = Optional.empty();
        if (!losing) {
            hurry(script.approach(bytes));
            step = script.take(due -> due.sends(bytes));
        }
        if (step.isPresent()) {
            step.get().answer().ifPresent(this::schedule);
            goOn();
        } else if (script.recall(bytes).isPresent()) {
            script.recall(bytes).flatMap(Step::answer).ifPresent(answer -> {
                Due again = new Due(System.nanoTime(), answer);
                if (losing) {
                    coming.addFirst(again);
                } else {
                    coming.addLast(again);
                }
            });
        } else {
            refuse(
                    bytes,
                    losing
                            ? Optional.of(coming.getLast().line())
                            : script.barrier().map(Step::line));
        }
        notifyAll();
    }

    private void refuse(byte[] bytes, Optional<Line> expected) {
        Line line = expected.orElse(script.here());
        String sent = "the driver sent " + line.show(bytes);
        if (script.isPoll(bytes)) {
            refuse(script.here(), sent + ", a poll that the trace has not answered so far");
        } else if (expected.isEmpty()) {
            refuse(line, sent + " after the last command of the trace");
        } else {
            refuse(
                    line,
                    sent
                            + (line.is(TraceEntry.Direction.LOST)
                                    ? " before the link is lost"
                                    : " in place of " + line.text()));
        }
    }

    private void refuse(Line line, String why) {
        if (!ended) {
            mismatch = line.place() + ": " + why;
        }
        end();
    }

    /** Schedules what the device does by itself from here on. */
    private void goOn() {
        Optional<Step> step;
        do {
            step = script.take(due -> due.kind() == Kind.MESSAGE || due.kind() == Kind.LOST);
            step.map(Step::line).ifPresent(this::schedule);
        } while (step.filter(taken -> taken.kind() == Kind.MESSAGE).isPresent());
    }

    private void schedule(Line line) {
        long after = coming.isEmpty() ? System.nanoTime() : coming.getLast().time();
        coming.add(new Due(after + Math.min(line.gap().toNanos(), longestGap.toNanos()), line));
    }

    private final class Played implements Link {
        private boolean lost;
        private boolean closed;
        private int offset;

        @Override
        public int read(byte[] buffer, Duration timeout) throws IOException {
            long end = System.nanoTime() + timeout.toNanos();
            synchronized (Player.this) {
                for (long now = System.nanoTime(); end - now > 0; now = System.nanoTime()) {
                    checkOpen();
                    Due due = coming.peekFirst();
                    if (due != null && due.time() - now <= 0) {
                        return deliver(due.line(), buffer);
                    }
                    await(Math.min(end - now, due == null ? Long.MAX_VALUE : due.time() - now));
                }
                return 0;
            }
        }

        private void await(long nanos) throws IOException {
            readerWaits = true;
            Player.this.notifyAll();
            try {
                TimeUnit.NANOSECONDS.timedWait(Player.this, nanos);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new InterruptedIOException("the replay was interrupted");
            }
        }

        private int deliver(Line line, byte[] buffer) throws IOException {
            readerWaits = false;
            if (line.is(TraceEntry.Direction.LOST)) {
                lost = true;
                coming.clear();
                Player.this.notifyAll();
                throw new IOException("as in " + line.place());
            }
            byte[] bytes = line.entry().bytes();
            int count = Math.min(buffer.length, bytes.length - offset);
            System.arraycopy(bytes, offset, buffer, 0, count);
            offset = (offset + count) % bytes.length;
            if (offset == 0) {
                coming.removeFirst();
            }
            return count;
        }

        /** A paced command comes in pieces. */
        @Override
        public void write(byte[] bytes, Duration timeout) throws IOException {
            synchronized (Player.this) {
                checkOpen();
                written.writeBytes(bytes);
                byte[] all = written.toByteArray();
                if (all.length >= announced.length || Arrays.mismatch(all, announced) < all.length) {
                    written.reset();
                    hear(all);
                }
            }
        }

        @Override
        public void close() {
            synchronized (Player.this) {
                closed = true;
                Player.this.notifyAll();
            }
        }

        private void checkOpen() throws IOException {
            if (ended || lost || closed) {
                throw new IOException("the replay has cut the link");
            }
        }
    }
}
