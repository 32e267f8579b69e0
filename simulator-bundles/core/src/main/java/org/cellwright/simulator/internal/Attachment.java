package org.cellwright.simulator.internal;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicBoolean;
import org.cellwright.api.Subscription;
import org.cellwright.api.transport.Link;

/** Copies between a pair of streams and a link, until any of the three ends. */
final class Attachment implements Subscription {
    private static final Duration PATIENCE = Duration.ofHours(1);

    @FunctionalInterface
    private interface Copying {
        void run() throws IOException;
    }

    private final Link link;
    private final InputStream fromHost;
    private final OutputStream toHost;
    private final AtomicBoolean closed = new AtomicBoolean();

    private Attachment(Link link, InputStream fromHost, OutputStream toHost) {
        this.link = link;
        this.fromHost = fromHost;
        this.toHost = toHost;
    }

    static Attachment start(String device, Link link, InputStream fromHost, OutputStream toHost) {
        Attachment attachment = new Attachment(link, fromHost, toHost);
        attachment.copy(device + "-in", attachment::copyIn);
        attachment.copy(device + "-out", attachment::copyOut);
        return attachment;
    }

    @Override
    public void close() {
        // The link first, and by every caller: the next host may connect as soon as this returns.
        link.close();
        if (!closed.getAndSet(true)) {
            closeQuietly(toHost);
            closeQuietly(fromHost);
        }
    }

    static void closeQuietly(Closeable stream) {
        try {
            stream.close();
        } catch (IOException e) {
            // It is being given up, and nothing in it is wanted.
        }
    }

    private void copy(String job, Copying copying) {
        Threads.daemon(job, () -> {
                    try {
                        copying.run();
                    } catch (IOException e) {
                        // This is how an attachment ends; the host learns it from the closed streams.
                    } finally {
                        close();
                    }
                })
                .start();
    }

    private void copyIn() throws IOException {
        byte[] buffer = new byte[4096];
        for (int count = fromHost.read(buffer); count >= 0; count = fromHost.read(buffer)) {
            link.write(Arrays.copyOf(buffer, count), PATIENCE);
        }
    }

    private void copyOut() throws IOException {
        byte[] buffer = new byte[4096];
        while (!closed.get()) {
            toHost.write(buffer, 0, link.read(buffer, PATIENCE));
            toHost.flush();
        }
    }
}
