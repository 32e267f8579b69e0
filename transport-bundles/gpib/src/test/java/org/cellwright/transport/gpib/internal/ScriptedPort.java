package org.cellwright.transport.gpib.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cellwright.api.transport.Link;
import org.cellwright.api.transport.LinkRequest;
import org.cellwright.api.transport.Transport;

/** The transport of {@code wire:}, at whose far end a test plays the adapter. Only the set-up is answered unaided. */
final class ScriptedPort implements Transport {
    static final String VERSION = "Scripted GPIB adapter 6.1\r\n";

    private static final Pattern SET_UP = Pattern.compile("\\+\\+read_tmo_ms (\\d+)\n\\+\\+read_tmo_ms\n\\+\\+ver\n");

    final List<LinkRequest> opened = new CopyOnWriteArrayList<>();
    volatile String setUp = "";
    volatile String leftOver = "";
    volatile boolean hasAdapter = true;
    volatile boolean closed;

    private final BlockingQueue<String> pieces = new LinkedBlockingQueue<>();
    private final StringBuilder written = new StringBuilder();

    /** Each piece is one read. */
    void say(String... texts) {
        pieces.addAll(List.of(texts));
    }

    /** Waits for this to be written next. */
    void expect(String text) {
        await().pollInterval(1, TimeUnit.MILLISECONDS).until(() -> written().length() >= text.length());
        synchronized (written) {
            assertThat(written.toString()).startsWith(text);
            written.delete(0, text.length());
        }
    }

    String written() {
        synchronized (written) {
            return written.toString();
        }
    }

    @Override
    public String syntax() {
        return "wire:";
    }

    @Override
    public boolean handles(String address) {
        return address.startsWith("wire:");
    }

    @Override
    public String line(LinkRequest request) {
        return "the wire";
    }

    @Override
    public Link open(LinkRequest request) {
        opened.add(request);
        closed = false;
        return new End();
    }

    private final class End implements Link {
        private volatile boolean ended;

        @Override
        public int read(byte[] buffer, Duration timeout) throws IOException {
            if (ended || closed) {
                throw new IOException("the wire is cut");
            }
            try {
                byte[] piece = Objects.requireNonNullElse(pieces.poll(5, TimeUnit.MILLISECONDS), "")
                        .getBytes(StandardCharsets.ISO_8859_1);
                System.arraycopy(piece, 0, buffer, 0, piece.length);
                return piece.length;
            } catch (InterruptedException e) {
                throw new InterruptedIOException();
            }
        }

        @Override
        public void write(byte[] bytes, Duration timeout) {
            String text = new String(bytes, StandardCharsets.ISO_8859_1);
            Matcher asked = SET_UP.matcher(text);
            if (!asked.find()) {
                synchronized (written) {
                    written.append(text);
                }
            } else if (hasAdapter) {
                setUp = text;
                say(leftOver, asked.group(1) + "\r\n", VERSION);
            }
        }

        @Override
        public void close() {
            if (!ended) {
                ended = true;
                closed = true;
            }
        }
    }
}
