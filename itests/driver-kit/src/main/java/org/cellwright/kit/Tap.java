package org.cellwright.kit;

import java.io.IOException;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.cellwright.api.transport.Link;
import org.cellwright.api.transport.LinkRequest;
import org.cellwright.api.transport.Transport;

/** The host's end of the cable. It notes who uses the link, and can hold a write back. */
final class Tap implements Transport {
    private final Transport through;
    private final Set<Thread> writers = ConcurrentHashMap.newKeySet();
    private final Set<Thread> readers = ConcurrentHashMap.newKeySet();
    private final Set<Link> open = ConcurrentHashMap.newKeySet();
    private final AtomicLong writes = new AtomicLong();
    private final AtomicLong bytesTaken = new AtomicLong();
    private volatile CompletableFuture<Void> gate = CompletableFuture.completedFuture(null);
    private volatile boolean holding;
    private volatile long lastWrite = System.nanoTime();

    Tap(Transport through) {
        this.through = through;
    }

    Set<Thread> writers() {
        return Set.copyOf(writers);
    }

    void forgetWriters() {
        writers.clear();
    }

    Set<Thread> readers() {
        return Set.copyOf(readers);
    }

    int openLinks() {
        return open.size();
    }

    long writes() {
        return writes.get();
    }

    Duration sinceLastWrite() {
        return Duration.ofNanos(System.nanoTime() - lastWrite);
    }

    /** The bytes that the host has read and put away. */
    long bytesTaken() {
        return bytesTaken.get();
    }

    /** The next write stays on the wire until {@link #release}. */
    void hold() {
        gate = new CompletableFuture<>();
    }

    boolean isHolding() {
        return holding;
    }

    void release() {
        gate.complete(null);
    }

    @Override
    public String syntax() {
        return through.syntax();
    }

    @Override
    public boolean handles(String address) {
        return through.handles(address);
    }

    @Override
    public String line(LinkRequest request) {
        return through.line(request);
    }

    @Override
    public Link open(LinkRequest request) throws IOException {
        Link link = new Tapped(through.open(request));
        open.add(link);
        return link;
    }

    private final class Tapped implements Link {
        private final Link link;
        private int lastRead;

        Tapped(Link link) {
            this.link = link;
        }

        @Override
        public int read(byte[] buffer, Duration timeout) throws IOException {
            readers.add(Thread.currentThread());
            bytesTaken.addAndGet(lastRead);
            lastRead = link.read(buffer, timeout);
            return lastRead;
        }

        @Override
        public void write(byte[] bytes, Duration timeout) throws IOException {
            writers.add(Thread.currentThread());
            CompletableFuture<Void> passage = gate;
            holding = !passage.isDone();
            passage.join();
            holding = false;
            writes.incrementAndGet();
            lastWrite = System.nanoTime();
            link.write(bytes, timeout);
        }

        @Override
        public void close() {
            link.close();
            open.remove(this);
        }
    }
}
