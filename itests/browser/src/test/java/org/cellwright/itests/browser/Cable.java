package org.cellwright.itests.browser;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The network between the browser and the server: a relay on loopback that can lose bytes without closing anything. */
final class Cable implements AutoCloseable {
    private static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();
    private static final String EVENTS = "GET /api/v1/events";

    private final ServerSocket listener = new ServerSocket(0, 50, LOOPBACK);
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final Set<Line> lines = ConcurrentHashMap.newKeySet();
    private final AtomicInteger lostAnswers = new AtomicInteger();
    private final int serverPort;
    private volatile Predicate<String> silenced = request -> false;
    private volatile @Nullable String answerToLose;

    Cable(int serverPort) throws IOException {
        this.serverPort = serverPort;
        threads.execute(this::accept);
    }

    int port() {
        return listener.getLocalPort();
    }

    /** Nothing arrives in either direction, and neither end is told. */
    void silence() {
        silenced = request -> true;
    }

    /** As {@link #silence}, for event streams alone. */
    void silenceEvents() {
        silenced = request -> request.startsWith(EVENTS);
    }

    /** Requests that begin like this reach the server, but their connection breaks in place of the answer. */
    void loseAnswersTo(String request) {
        answerToLose = request;
    }

    int lostAnswers() {
        return lostAnswers.get();
    }

    long eventStreams() {
        return lines.stream().filter(line -> line.request.startsWith(EVENTS)).count();
    }

    /** Carries everything again. A connection that has lost bytes is of no more use, and is closed. */
    void mend() {
        silenced = request -> false;
        answerToLose = null;
        lines.stream().filter(line -> line.damaged).forEach(Line::close);
    }

    @Override
    public void close() throws IOException {
        listener.close();
        lines.forEach(Line::close);
        threads.shutdownNow();
    }

    private void accept() {
        while (!listener.isClosed()) {
            Line line;
            try {
                line = new Line(listener.accept(), new Socket(LOOPBACK, serverPort));
            } catch (IOException e) {
                return; // The test has closed the cable or the server.
            }
            lines.add(line);
            threads.execute(() -> line.carry(line.browser, line.server));
            threads.execute(() -> line.carry(line.server, line.browser));
        }
    }

    /** One connection. */
    private final class Line {
        final Socket browser;
        final Socket server;
        volatile String request = "";
        volatile boolean damaged;

        Line(Socket browser, Socket server) throws IOException {
            this.browser = browser;
            this.server = server;
            browser.setTcpNoDelay(true);
            server.setTcpNoDelay(true);
        }

        void carry(Socket from, Socket to) {
            byte[] bytes = new byte[16_384];
            try {
                int count;
                while ((count = from.getInputStream().read(bytes)) >= 0) {
                    if (from.equals(browser)) {
                        noteRequest(new String(bytes, 0, count, StandardCharsets.ISO_8859_1));
                    } else if (losesAnswer()) {
                        lostAnswers.incrementAndGet();
                        break;
                    }
                    if (damaged || silenced.test(request)) {
                        damaged = true;
                    } else {
                        to.getOutputStream().write(bytes, 0, count);
                    }
                }
            } catch (IOException e) {
                damaged = true;
            }
            close();
        }

        private void noteRequest(String text) {
            if (text.matches("(?s)[A-Z]+ /.*")) {
                request = text;
            }
        }

        private boolean losesAnswer() {
            String lost = answerToLose;
            return lost != null && request.startsWith(lost);
        }

        void close() {
            lines.remove(this);
            try (browser;
                    server) {
                damaged = true;
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
