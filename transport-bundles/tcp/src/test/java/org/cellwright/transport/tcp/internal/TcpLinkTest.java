package org.cellwright.transport.tcp.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketException;
import java.time.Duration;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.cellwright.api.transport.Link;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class TcpLinkTest {
    private static final Duration FOR_EVER = Duration.ofDays(1);
    private static final int MORE_THAN_THE_KERNEL_HOLDS = 16 << 20;

    private final ExecutorService background = Executors.newCachedThreadPool();
    private Socket controller;
    private Link link;

    @BeforeEach
    void connect() throws IOException {
        try (ServerSocket server = new ServerSocket()) {
            server.setReceiveBufferSize(4096);
            server.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
            link = new TcpTransport().open(TcpTransportTest.request("tcp://localhost:" + server.getLocalPort()));
            controller = server.accept();
        }
    }

    @AfterEach
    void disconnect() throws IOException {
        link.close();
        controller.close();
        background.shutdownNow();
    }

    @Test
    void bytesPassBothWaysAndAReadReturnsWhatHasCome() throws IOException {
        link.write(new byte[] {0, -1, 13}, FOR_EVER);
        assertThat(controller.getInputStream().readNBytes(3)).containsExactly(0, -1, 13);

        controller.getOutputStream().write(6);
        byte[] buffer = new byte[8];
        assertThat(link.read(buffer, FOR_EVER)).isOne();
        assertThat(buffer).startsWith(6);
    }

    @Test
    void aSilentPeerReadsAsEmptyAlsoAfterAnInterrupt() throws IOException {
        assertThat(link.read(new byte[8], Duration.ZERO)).isZero();

        Thread.currentThread().interrupt();
        assertThat(link.read(new byte[8], Duration.ofMillis(5))).isZero();
        assertThat(Thread.interrupted()).isTrue();
    }

    @Test
    void aPeerThatHangsUpFailsTheRead() throws IOException {
        controller.close();

        assertThatThrownBy(() -> link.read(new byte[8], FOR_EVER)).hasMessageContaining("closed the connection");
    }

    @Test
    void aWriteThatIsNotTakenFailsAndItsRestIsNeverDelivered() {
        assertThatThrownBy(() -> link.write(new byte[MORE_THAN_THE_KERNEL_HOLDS], Duration.ofMillis(50)))
                .hasMessageContaining("takes no more bytes");

        assertThatThrownBy(() -> controller.getInputStream().readAllBytes()).isInstanceOf(SocketException.class);
    }

    @Test
    void closingEndsAReadAndAWriteInProgress() throws IOException {
        Future<?> reading = background.submit(() -> link.read(new byte[8], FOR_EVER));
        Future<?> writing = background.submit(() -> {
            link.write(new byte[MORE_THAN_THE_KERNEL_HOLDS], FOR_EVER);
            return null;
        });
        assertThat(controller.getInputStream().read()).isZero();

        link.close();
        link.close();

        assertThatThrownBy(reading::get).hasCauseInstanceOf(IOException.class).hasMessageContaining("is closed");
        assertThatThrownBy(writing::get).hasCauseInstanceOf(IOException.class).hasMessageContaining("is closed");
    }
}
