package org.cellwright.transport.rfc2217.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;
import static org.cellwright.transport.rfc2217.internal.Rfc2217TransportTest.read;
import static org.cellwright.transport.rfc2217.internal.Rfc2217TransportTest.request;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cellwright.api.transport.Link;
import org.cellwright.api.transport.SerialFormat;
import org.cellwright.api.transport.Transport;
import org.cellwright.transport.serial.testing.PseudoTerminal;
import org.cellwright.transport.tcp.internal.TcpTransport;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Against the real ser2net, with a pseudo-terminal as its serial port. */
class Ser2netTest {
    private static final String NEEDS = "Needs ser2net 4 (apt-get install ser2net)";
    private static final Duration PATIENCE = Duration.ofSeconds(20);

    private final Transport transport = new Rfc2217Transport(new TcpTransport());

    @TempDir
    Path folder;

    private Path program;
    private PseudoTerminal controller;
    private Process ser2net;

    @BeforeEach
    void findProgram() {
        assumeTrue(PseudoTerminal.available(), PseudoTerminal.NEEDS);
        Optional<Path> found = Arrays.stream((System.getenv("PATH") + ":/usr/sbin").split(":", -1))
                .map(directory -> Path.of(directory, "ser2net"))
                .filter(Files::isExecutable)
                .findFirst();
        if (Boolean.parseBoolean(System.getenv("CI"))) {
            assertThat(found).as(NEEDS).isPresent();
        }
        assumeTrue(found.isPresent(), NEEDS);
        program = found.orElseThrow();
        controller = new PseudoTerminal();
    }

    @AfterEach
    void stop() throws InterruptedException {
        if (ser2net != null) {
            ser2net.destroyForcibly().waitFor();
        }
        if (controller != null) {
            controller.close();
        }
    }

    @Test
    void everyByteValuePassesBothWaysAtTheRequestedBaudRate() throws Exception {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        IntStream.range(0, 256).forEach(all::write);
        all.writeBytes(new byte[] {'\r', 0, '\r', '\n', -1, -1, '\r'});
        byte[] bytes = all.toByteArray();
        try (Link link = transport.open(request(serve("telnet(rfc2217),tcp"), SerialFormat.plain(19_200)))) {
            Process stty = new ProcessBuilder("stty", "-F", controller.path().toString(), "speed").start();
            assertThat(stty.getInputStream()).hasContent("19200");

            link.write(bytes, PATIENCE);
            ByteArrayOutputStream arrived = new ByteArrayOutputStream();
            await().until(() -> {
                arrived.writeBytes(controller.receive());
                return arrived.size() >= bytes.length;
            });
            assertThat(arrived.toByteArray()).isEqualTo(bytes);

            controller.send(bytes);
            assertThat(read(link, bytes.length)).isEqualTo(bytes);
        }
    }

    @Test
    void theHandshakeIsConfirmedAndAKilledServerFailsTheLink() throws Exception {
        SerialFormat format = new SerialFormat(9600, 8, SerialFormat.Parity.NONE, 1, true);
        try (Link link = transport.open(request(serve("telnet(rfc2217),tcp"), format))) {
            ser2net.destroyForcibly();
            assertThatThrownBy(() -> read(link, 1)).isInstanceOf(IOException.class);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"tcp", "telnet,tcp"})
    void aPortWithoutOption44SuggestsTcp(String accepter) throws Exception {
        String address = serve(accepter);
        assertThatThrownBy(() -> transport.open(request(address, SerialFormat.plain(9600))))
                .hasMessageContaining("write " + address.replace("rfc2217", "tcp"));
    }

    private String serve(String accepter) throws IOException {
        int port;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}))) {
            port = free.getLocalPort();
        }
        Path configuration =
                Files.writeString(folder.resolve("ser2net.yaml"), """
                connection: &test
                  accepter: %s,127.0.0.1,%d
                  connector: serialdev(nouucplock),%s,1200n81,local
                """.formatted(accepter, port, controller.path()));
        ser2net = new ProcessBuilder(program.toString(), "-d", "-c", configuration.toString())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("ser2net.log").toFile())
                .start();
        // A trial connection would occupy its only serial port for a moment.
        String listening = "0100007F:%04X 00000000:0000 0A".formatted(port);
        await().until(() -> Files.readString(Path.of("/proc/net/tcp")).contains(listening));
        return "rfc2217://127.0.0.1:" + port;
    }
}
