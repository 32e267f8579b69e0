package org.cellwright.transport.gpib.internal;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.cellwright.api.text.Numbers;
import org.cellwright.api.text.Words;
import org.cellwright.api.transport.Link;
import org.jspecify.annotations.Nullable;

/** One instrument's link, which looks like RS-232 to its driver. */
final class Station implements Link {
    private static final int REQUESTS_SERVICE = 64;
    private static final int MOST_UNREAD = 1 << 17;

    private final GpibAddress address;
    private final Conversation conversation;
    private final Consumer<Station> onClose;
    private final Commands commands = new Commands();
    private final StringBuilder unread = new StringBuilder();
    private volatile @Nullable String ended;

    Station(GpibAddress address, Conversation conversation, Consumer<Station> onClose) {
        this.address = address;
        this.conversation = conversation;
        this.onClose = onClose;
    }

    @Override
    public synchronized int read(byte[] buffer, Duration timeout) throws IOException {
        long start = System.nanoTime();
        long patience = TimeUnit.NANOSECONDS.convert(timeout);
        try {
            long left = patience;
            while (ended == null && unread.isEmpty() && left > 0) {
                TimeUnit.NANOSECONDS.timedWait(this, left);
                left = patience - (System.nanoTime() - start);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("Interrupted while waiting for " + this);
        }
        if (unread.isEmpty()) {
            checkOpen();
        }
        int count = Math.min(buffer.length, unread.length());
        for (int i = 0; i < count; i++) {
            buffer[i] = (byte) unread.charAt(i);
        }
        unread.delete(0, count);
        return count;
    }

    @Override
    public void write(byte[] bytes, Duration timeout) throws IOException {
        checkOpen();
        List<String> whole = commands.take(bytes);
        if (!whole.isEmpty()) {
            conversation.send(this, whole, timeout);
        }
    }

    @Override
    public void expectReply() throws IOException {
        checkOpen();
        commands.dropUnfinished();
        conversation.fetch(this);
    }

    @Override
    public OptionalInt serviceRequest() throws IOException {
        // Any instrument may hold the SRQ line, and one that does not answer the poll is not the one.
        if (!conversation.ask(this, Prologix.SRQ, false).map(String::strip).equals(Optional.of("1"))) {
            return OptionalInt.empty();
        }
        String answer =
                conversation.ask(this, Prologix.SERIAL_POLL, true).orElse("0").strip();
        int status = answer.matches("\\d{1,3}") ? (int) Numbers.parseWhole(answer) : -1;
        if (status < 0 || status > 255) {
            // The poll has cleared what the byte told, so carrying on might miss a limit switch.
            throw new IOException("The serial poll of " + this + " gave " + Words.quote(answer));
        }
        return (status & REQUESTS_SERVICE) != 0 ? OptionalInt.of(status) : OptionalInt.empty();
    }

    @Override
    public void close() {
        synchronized (this) {
            end(this + " is closed");
            unread.setLength(0);
        }
        onClose.accept(this);
    }

    @Override
    public String toString() {
        return "GPIB address " + address.station() + " on " + address.port();
    }

    GpibAddress address() {
        return address;
    }

    synchronized void deliver(String reply) {
        if (unread.length() > MOST_UNREAD) {
            end(this + " floods the bus");
        }
        if (ended == null) {
            unread.append(reply).append(commands.ending());
            notifyAll();
        }
    }

    synchronized void end(String why) {
        if (ended == null) {
            ended = why;
        }
        notifyAll();
    }

    boolean isOpen() {
        return ended == null;
    }

    void checkOpen() throws IOException {
        String why = ended;
        if (why != null) {
            throw new IOException(why);
        }
    }
}
