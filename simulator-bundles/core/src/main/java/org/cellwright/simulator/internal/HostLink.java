package org.cellwright.simulator.internal;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.cellwright.api.transport.Link;
import org.jspecify.annotations.Nullable;

/** The host's end of the cable. */
final class HostLink implements Link {
    /** Like a port's buffer, it overflows if nobody reads. */
    private static final int CAPACITY = 65_536;

    private final Consumer<byte[]> controller;
    private final Deque<Byte> unread = new ArrayDeque<>();
    private @Nullable String ended;

    HostLink(Consumer<byte[]> controller) {
        this.controller = controller;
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
            throw new InterruptedIOException("Interrupted while waiting for the simulator");
        }
        checkOpen();
        int count = Math.min(buffer.length, unread.size());
        for (int i = 0; i < count; i++) {
            buffer[i] = unread.remove();
        }
        return count;
    }

    @Override
    public void write(byte[] bytes, Duration timeout) throws IOException {
        checkOpen();
        // Outside this lock: the simulator delivers its replies while holding its own.
        controller.accept(bytes.clone());
    }

    @Override
    public void close() {
        end("The link to the simulator is closed");
    }

    synchronized void deliver(byte[] bytes) {
        for (int i = 0; i < bytes.length && ended == null && unread.size() < CAPACITY; i++) {
            unread.add(bytes[i]);
        }
        notifyAll();
    }

    synchronized void end(String why) {
        if (ended == null) {
            ended = why;
        }
        notifyAll();
    }

    synchronized boolean isOpen() {
        return ended == null;
    }

    private synchronized void checkOpen() throws IOException {
        if (ended != null) {
            throw new IOException(ended);
        }
    }
}
