package org.cellwright.transport.rfc2217.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.locks.ReentrantLock;
import org.cellwright.api.transport.Link;
import org.cellwright.api.transport.SerialFormat;

/** A serial port at the far end of a TCP link. It has no thread and no buffer of data, so it adds no delay. */
final class Rfc2217Link implements Link {
    private static final Duration PATIENCE = Duration.ofSeconds(1);

    private final Link tcp;
    private final Negotiation negotiation;
    private final Telnet telnet;
    private final Queue<byte[]> owed = new ConcurrentLinkedQueue<>();
    private final ReentrantLock writing = new ReentrantLock();

    private Rfc2217Link(Link tcp, String server, SerialFormat format) {
        this.tcp = tcp;
        negotiation = new Negotiation(server, format, owed::add);
        telnet = new Telnet(server, negotiation);
    }

    /** Returns when the server has confirmed the format, and closes the TCP link if it does not. */
    static Link over(Link tcp, String server, SerialFormat format) throws IOException {
        Rfc2217Link link = new Rfc2217Link(tcp, server, format);
        try {
            link.negotiate();
            return link;
        } catch (IOException | RuntimeException e) {
            link.close();
            throw e;
        }
    }

    @Override
    public int read(byte[] buffer, Duration timeout) throws IOException {
        long start = System.nanoTime();
        Duration left = timeout;
        int count;
        do {
            count = readOnce(buffer, left);
            left = timeout.minusNanos(System.nanoTime() - start);
        } while (count == 0 && !left.isNegative());
        return count;
    }

    @Override
    public void write(byte[] bytes, Duration timeout) throws IOException {
        writing.lock();
        try {
            send(Telnet.escape(bytes), timeout);
        } finally {
            writing.unlock();
        }
        answer();
    }

    @Override
    public void close() {
        tcp.close();
    }

    /** Data that comes meanwhile is a banner, or was received at another baud rate. One byte at a time drops no more. */
    private void negotiate() throws IOException {
        negotiation.start();
        answer();
        byte[] one = new byte[1];
        long end = System.nanoTime() + PATIENCE.toNanos();
        while (!negotiation.isComplete()) {
            long left = end - System.nanoTime();
            if (left <= 0) {
                throw negotiation.unfinished();
            }
            readOnce(one, Duration.ofNanos(left));
        }
    }

    private int readOnce(byte[] buffer, Duration timeout) throws IOException {
        int count;
        try {
            count = tcp.read(buffer, timeout);
        } catch (IOException e) {
            throw Rfc2217Transport.renamed(e);
        }
        count = telnet.decode(buffer, count);
        answer();
        return count;
    }

    /** The reading thread must not wait for a write, so whichever thread is free sends the answers. */
    private void answer() throws IOException {
        while (!owed.isEmpty() && writing.tryLock()) {
            try {
                ByteArrayOutputStream all = new ByteArrayOutputStream();
                for (byte[] next = owed.poll(); next != null; next = owed.poll()) {
                    all.writeBytes(next);
                }
                send(all.toByteArray(), PATIENCE);
            } finally {
                writing.unlock();
            }
        }
    }

    private void send(byte[] bytes, Duration timeout) throws IOException {
        try {
            tcp.write(bytes, timeout);
        } catch (IOException e) {
            throw Rfc2217Transport.renamed(e);
        }
    }
}
