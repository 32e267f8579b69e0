package org.cellwright.support.internal.line;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.TimeUnit;
import org.cellwright.api.transport.Link;

/** A link whose input the test hands over. */
final class FedLink implements Link {
    private final BlockingQueue<byte[]> wire = new SynchronousQueue<>();

    /** Returns once the reader has dealt with them. */
    void arrive(String... chunks) throws InterruptedException {
        for (String chunk : chunks) {
            wire.put(chunk.getBytes(StandardCharsets.US_ASCII));
        }
        wire.put(new byte[0]);
    }

    @Override
    public int read(byte[] buffer, Duration timeout) throws IOException {
        try {
            byte[] bytes = wire.poll(timeout.toMillis(), TimeUnit.MILLISECONDS);
            return bytes == null ? 0 : ByteBuffer.wrap(buffer).put(bytes).position();
        } catch (InterruptedException e) {
            throw new IOException(e);
        }
    }

    @Override
    public void write(byte[] bytes, Duration timeout) {}

    @Override
    public void close() {}
}
