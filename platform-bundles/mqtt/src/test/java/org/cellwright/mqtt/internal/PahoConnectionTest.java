package org.cellwright.mqtt.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class PahoConnectionTest {
    private static final Message WILL = new Message("status", "offline", true);

    @Test
    void aMessageThatTheBrokerTakesButNeverAcknowledgesHasFailed() throws Exception {
        try (ServerSocket server = new ServerSocket(0, 0, InetAddress.getLoopbackAddress())) {
            CompletableFuture<Void> broker = CompletableFuture.runAsync(() -> {
                try (Socket socket = server.accept()) {
                    skipPacket(socket.getInputStream());
                    socket.getOutputStream().write(new byte[] {0x20, 2, 0, 0});
                    skipPacket(socket.getInputStream());
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            });
            try (Connection connection = open(server.getLocalPort(), "unanswered")) {
                assertThatIOException()
                        .isThrownBy(() -> connection.publish(List.of(new Message("journal", "1", false))));
            }
            broker.get();
        }
        awaitNoThreadOf("unanswered");
    }

    @Test
    void failedAttemptsLeaveNoThread() throws Exception {
        int port;
        try (ServerSocket server = new ServerSocket(0, 0, InetAddress.getLoopbackAddress())) {
            port = server.getLocalPort();
            // It listens and says nothing, and the attempt is given up.
            Thread.currentThread().interrupt();
            assertThatIOException().isThrownBy(() -> open(server.getLocalPort(), "refused"));
        }
        for (int i = 0; i < 5; i++) {
            assertThatIOException().isThrownBy(() -> open(port, "refused")).withMessageContaining("refused");
        }
        awaitNoThreadOf("refused");
    }

    /** As a proxy does while the broker behind it is down. */
    @Test
    void aPeerThatHangsUpAtOnceLeavesNoThread() throws Exception {
        try (ServerSocket server = new ServerSocket(0, 0, InetAddress.getLoopbackAddress())) {
            for (int i = 0; i < 3; i++) {
                CompletableFuture<Void> attempt = CompletableFuture.runAsync(
                        () -> assertThatIOException().isThrownBy(() -> open(server.getLocalPort(), "proxied")));
                server.accept().close();
                attempt.get();
            }
        }
        awaitNoThreadOf("proxied");
    }

    private static Connection open(int port, String clientId) throws IOException {
        return PahoConnection.open(
                MqttSettings.read(Path.of(""), Map.of("url", "tcp://127.0.0.1:" + port)), clientId, WILL);
    }

    /** Of less than 128 bytes. */
    private static void skipPacket(InputStream in) throws IOException {
        in.skipNBytes(1);
        in.skipNBytes(in.read());
    }

    private static void awaitNoThreadOf(String clientId) {
        await().atMost(30, TimeUnit.SECONDS)
                .untilAsserted(() -> assertThat(Thread.getAllStackTraces().keySet())
                        .extracting(Thread::getName)
                        .noneMatch(name -> name.contains(clientId)));
    }
}
