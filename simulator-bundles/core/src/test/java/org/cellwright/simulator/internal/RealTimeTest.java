package org.cellwright.simulator.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.cellwright.api.transport.Link;
import org.cellwright.simulator.Simulation;
import org.cellwright.simulator.TcpService;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class RealTimeTest {
    private static final Duration LONG = Duration.ofSeconds(30);

    private final SimTransport transport = new SimTransport(new EchoFamily());
    private final Simulation simulation = transport.start("echo", "a", "sim:?think=5ms");

    @AfterEach
    void stop() {
        transport.close();
    }

    private static Socket dial(TcpService service) throws IOException {
        Socket socket = new Socket(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), service.port());
        socket.setSoTimeout((int) LONG.toMillis());
        return socket;
    }

    private static String ask(Socket socket, String text) throws IOException {
        socket.getOutputStream().write(text.getBytes(StandardCharsets.US_ASCII));
        return new String(socket.getInputStream().readNBytes(text.length()), StandardCharsets.US_ASCII);
    }

    @Test
    void aReadWaitsForTheReplyOrItsTimeout() throws IOException {
        Link link = simulation.connect();
        assertThat(link.read(new byte[8], Duration.ofMillis(1))).isZero();
        EchoFamily.send(link, "a;");
        assertThat(link.read(new byte[8], LONG)).isEqualTo(2);
    }

    @Test
    void closingEndsAReadInProgress() throws Exception {
        Link link = simulation.connect();
        CompletableFuture<IOException> ended = new CompletableFuture<>();
        Thread reader = new Thread(() -> {
            try {
                link.read(new byte[8], Duration.ofDays(1));
            } catch (IOException e) {
                ended.complete(e);
            }
        });
        reader.start();
        await().until(() -> reader.getState() == Thread.State.TIMED_WAITING);
        link.close();
        assertThat(ended.get(30, TimeUnit.SECONDS)).hasMessageContaining("closed");
    }

    @Test
    void aNewTcpClientReplacesTheOneBeforeAndFindsTheSameController() throws IOException {
        try (TcpService service = simulation.serve(0);
                Socket first = dial(service)) {
            assertThat(ask(first, "a;")).isEqualTo("a;");
            try (Socket second = dial(service)) {
                assertThat(ask(second, "b;")).isEqualTo("b;");
                assertThat(first.getInputStream().read()).isEqualTo(-1);
            }
        }
        assertThat(simulation.state()).containsEntry("heard", "2");
        assertThat(simulation.connected()).isFalse();
    }

    @Test
    void unpluggingHangsUpOnTcpClientsUntilPluggedIn() throws IOException {
        try (TcpService service = simulation.serve(0);
                Socket first = dial(service)) {
            assertThat(ask(first, "a;")).isEqualTo("a;");
            simulation.link().unplug();
            assertThat(first.getInputStream().read()).isEqualTo(-1);
            try (Socket refused = dial(service)) {
                assertThat(refused.getInputStream().read()).isEqualTo(-1);
            }
            simulation.link().plugIn();
            try (Socket again = dial(service)) {
                assertThat(ask(again, "b;")).isEqualTo("b;");
            }
        }
    }

    @Test
    void theEndOfAnAttachedStreamFreesTheSimulator() throws IOException {
        simulation.attach(new ByteArrayInputStream(new byte[] {'a', ';'}), OutputStream.nullOutputStream());
        await().until(() -> !simulation.connected());
        assertThat(simulation.state()).containsEntry("heard", "1");
    }
}
