package org.cellwright.support.internal.line;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.cellwright.api.transport.Link;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class OpenLinkTest {
    private final BlockingQueue<byte[]> wire = new SynchronousQueue<>();
    private final AtomicInteger announcements = new AtomicInteger();
    private final OpenLink link = OpenLink.start(
            new Link() {
                @Override
                public int read(byte[] buffer, Duration timeout) throws IOException {
                    try {
                        byte[] bytes = wire.poll(timeout.toMillis(), TimeUnit.MILLISECONDS);
                        return bytes == null
                                ? 0
                                : ByteBuffer.wrap(buffer).put(bytes).position();
                    } catch (InterruptedException e) {
                        throw new IOException(e);
                    }
                }

                @Override
                public void write(byte[] bytes, Duration timeout) {}

                @Override
                public void close() {}
            },
            "test",
            announcements::incrementAndGet);

    @AfterEach
    void close() {
        link.close();
    }

    /** Returns once the reader has dealt with them. */
    private void arrive(String... chunks) throws InterruptedException {
        for (String chunk : chunks) {
            wire.put(chunk.getBytes(StandardCharsets.US_ASCII));
        }
        wire.put(new byte[0]);
    }

    @Test
    void aLineIsAnnouncedOnceWhenItIsWhole() throws InterruptedException {
        link.announceOnly("\r\n");
        arrive("0", "1");
        assertThat(announcements).hasValue(0);

        arrive("\n");
        assertThat(announcements).hasValue(1);
    }

    @Test
    void whatFollowsALineIsNotForgotten() throws InterruptedException {
        link.announceOnly("\r");
        arrive("\u0004");

        link.announceAll();

        assertThat(announcements).hasValue(1);
    }

    @Test
    void noiseWithNoEndIsAnnouncedBeforeItFloodsTheLink() throws InterruptedException {
        link.announceOnly("\r");

        arrive("x".repeat(300));

        assertThat(announcements).hasValue(1);
    }
}
