package org.cellwright.transport.tcp.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.StandardSocketOptions;
import java.net.UnknownHostException;
import java.nio.channels.SocketChannel;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import jdk.net.ExtendedSocketOptions;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.transport.Link;
import org.cellwright.api.transport.LinkRequest;
import org.cellwright.api.transport.SerialFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TcpTransportTest {
    private static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();

    private final TcpTransport transport = new TcpTransport(host -> new InetAddress[] {LOOPBACK});

    @ParameterizedTest
    @CsvSource({
        "tcp://a:1,true",
        "TCP://a:1,true",
        "tcp:a,true",
        "sim:,false",
        "/dev/tcp:1,false",
        "rfc2217://a:1,false"
    })
    void claimsItsSchemeEvenIfMalformed(String address, boolean claimed) {
        assertThat(transport.handles(address)).isEqualTo(claimed);
    }

    @ParameterizedTest
    @CsvSource({"TCP://Moxa_1:04001/,tcp://moxa_1:4001", "tcp://[::1]:23,tcp://[::1]:23"})
    void spellingsOfOneAddressAreOneLine(String address, String line) {
        assertThat(transport.line(request(address))).isEqualTo(line);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "tcp://host",
                "tcp://:23",
                "tcp:host:23",
                "tcp://host:0",
                "tcp://host:65536",
                "tcp://a b:1",
                "tcp://h:1/x",
                "tcp://::1:23"
            })
    void aMalformedAddressIsRefusedWithTheForm(String address) {
        assertThatThrownBy(() -> transport.line(request(address)))
                .isInstanceOfSatisfying(
                        CellwrightException.class, e -> assertThat(e.reason()).isEqualTo(Reason.MISCONFIGURED))
                .hasMessageContainingAll(address, "tcp://host:port");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aClosedPortIsReportedAsRefusing() throws IOException {
        try (Socket boundButNotListening = new Socket()) {
            boundButNotListening.bind(new InetSocketAddress(LOOPBACK, 0));

            assertThatThrownBy(() -> transport.open(request("tcp://marker:" + boundButNotListening.getLocalPort())))
                    .hasMessageContainingAll("tcp://marker:", "refuses the connection");
        }
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aHostThatDoesNotAnswerIsGivenUp() throws IOException {
        List<Link> queued = new ArrayList<>();
        // Linux ignores connections to a listener whose backlog is full.
        try (ServerSocket full = new ServerSocket(0, 1, LOOPBACK)) {
            assertThatThrownBy(() -> {
                        for (int i = 0; i < 10; i++) {
                            queued.add(transport.open(request("tcp://marker:" + full.getLocalPort())));
                        }
                    })
                    .hasMessageContaining("does not answer");
        } finally {
            queued.forEach(Link::close);
        }
    }

    @Test
    void anUnknownHostIsNamed() {
        TcpTransport unknown = new TcpTransport(host -> {
            throw new UnknownHostException(host);
        });

        assertThatThrownBy(() -> unknown.open(request("tcp://markr:23"))).hasMessageContaining("markr is unknown");
    }

    @Test
    void aSlowLookUpServesTheNextAttempt() throws IOException {
        CompletableFuture<InetAddress[]> answer = new CompletableFuture<>();
        AtomicInteger asked = new AtomicInteger();
        HostNames hosts = new HostNames(host -> {
            asked.incrementAndGet();
            return answer.join();
        });

        assertThatThrownBy(() -> hosts.find("marker", Duration.ofMillis(1))).hasMessageContaining("name server");
        answer.complete(new InetAddress[] {LOOPBACK});

        assertThat(hosts.find("marker", Duration.ofSeconds(30))).containsExactly(LOOPBACK);
        assertThat(asked).hasValue(1);
    }

    @Test
    void commandsAreNotDelayedAndADeadPeerIsProbedWithinSeconds() throws IOException {
        try (SocketChannel channel = SocketChannel.open()) {
            TcpTransport.tune(channel);

            assertThat(channel.getOption(StandardSocketOptions.TCP_NODELAY)).isTrue();
            assertThat(channel.getOption(StandardSocketOptions.SO_KEEPALIVE)).isTrue();
            assumeTrue(
                    channel.supportedOptions().contains(ExtendedSocketOptions.TCP_KEEPIDLE),
                    "No keep-alive tuning here");
            assertThat(channel.getOption(ExtendedSocketOptions.TCP_KEEPIDLE)).isEqualTo(2);
            assertThat(channel.getOption(ExtendedSocketOptions.TCP_KEEPINTERVAL))
                    .isEqualTo(1);
            assertThat(channel.getOption(ExtendedSocketOptions.TCP_KEEPCOUNT)).isEqualTo(3);
        }
    }

    static LinkRequest request(String address) {
        return new LinkRequest(address, "marker", "e10", SerialFormat.plain(9600));
    }
}
