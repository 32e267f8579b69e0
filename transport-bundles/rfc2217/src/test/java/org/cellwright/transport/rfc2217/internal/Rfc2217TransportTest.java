package org.cellwright.transport.rfc2217.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.HexFormat;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.transport.Link;
import org.cellwright.api.transport.LinkRequest;
import org.cellwright.api.transport.SerialFormat;
import org.cellwright.api.transport.Transport;
import org.cellwright.transport.tcp.internal.TcpTransport;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each test plays the server, in hexadecimal. */
@Execution(ExecutionMode.CONCURRENT)
class Rfc2217TransportTest {
    private static final Duration PATIENCE = Duration.ofSeconds(20);
    private static final SerialFormat PLAIN = SerialFormat.plain(9600);
    private static final String SETTINGS =
            "fffa2c0100002580fff0 fffa2c0208fff0 fffa2c0301fff0 fffa2c0401fff0 fffa2c0501fff0";
    private static final String CONFIRMED =
            "fffa2c6500002580fff0 fffa2c6608fff0 fffa2c6701fff0 fffa2c6801fff0 fffa2c6901fff0";

    private final Transport transport = new Rfc2217Transport(new TcpTransport());
    private ServerSocket listener;
    private Socket server;
    private String address;

    @BeforeEach
    void listen() throws IOException {
        listener = new ServerSocket(0, 1, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}));
        address = "rfc2217://127.0.0.1:" + listener.getLocalPort();
    }

    @AfterEach
    void stop() throws IOException {
        listener.close();
        if (server != null) {
            server.close();
        }
    }

    @Test
    void onlyFfIsChangedInEitherDirection() throws Exception {
        try (Link link = open()) {
            link.write(bytes("0d 00 0d 0a 0a ff 41 0d"), PATIENCE);
            expect("0d 00 0d 0a 0a ffff 41 0d");
            send("0d 00 0d 0a ffff 0d");
            assertThat(read(link, 6)).isEqualTo(bytes("0d 00 0d 0a ff 0d"));
        }
    }

    @Test
    void theFrameAndHandshakeComeFromTheRequest() throws Exception {
        Future<Link> opening = start(new SerialFormat(0xFF00, 7, SerialFormat.Parity.EVEN, 2, true));
        send("fffd2c fffd00 fffb00");
        expect("fffb00 fffd00 fffa2c010000ffff00fff0 fffa2c0207fff0 fffa2c0303fff0 fffa2c0402fff0 fffa2c0503fff0");
        send(
                "4869 fffa2c6908fff0 fffa2c650000ffff00fff0 fffa2c6607fff0 fffa2c6703fff0 fffa2c6802fff0 fffa2c6903fff0 21");
        try (Link link = opening.get()) {
            assertThat(read(link, 1)).as("the banner is dropped").isEqualTo(bytes("21"));
        }
    }

    @Test
    void aNotificationIsSkippedEvenWhenItIsSplit() throws Exception {
        try (Link link = open()) {
            send("31 fffa2c6b");
            assertThat(read(link, 1)).isEqualTo(bytes("31"));
            send("b0ff");
            assertThat(link.read(new byte[8], Duration.ofMillis(20))).isZero();
            send("f0 32");
            assertThat(read(link, 1)).isEqualTo(bytes("32"));
        }
    }

    @Test
    void otherOptionsAreRefusedAndAgreedOnesAreNotRepeated() throws Exception {
        try (Link link = open()) {
            send("fffb00 fffd2c fffb01 fffd18 fffc01 31");
            assertThat(read(link, 1)).isEqualTo(bytes("31"));
            link.write(bytes("32"), PATIENCE);
            expect("fffe01 fffc18 32");
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "''|write tcp://127.0.0.1:",
                "fffe2c|write tcp://127.0.0.1:",
                "fffd2c fffc00|binary mode",
                "fffd2c fffd00 fffb00 fffa2c6500004b00fff0|has set the baud rate to 19200, not 9600",
                "fffd2c fffd00 fffb00 fffa2c6902fff0|has set the flow control to XON/XOFF, not none",
                "fffd2c fffd00 fffb00 fffa2c6500002580fff0|does not confirm the data bits, parity",
                "fffa2cff01|broken Telnet"
            })
    void aServerThatDoesNotAgreeIsExplained(String answer, String why) throws Exception {
        Future<Link> opening = start(PLAIN);
        send(answer);
        assertThatThrownBy(opening::get)
                .cause()
                .isInstanceOf(IOException.class)
                .hasMessageStartingWith(address)
                .hasMessageContaining(why);
    }

    @Test
    void leavingBinaryModeFailsTheLink() throws Exception {
        try (Link link = open()) {
            send("fffc00");
            assertThatThrownBy(() -> read(link, 1)).hasMessageContaining("binary mode");
        }
    }

    @Test
    void aLostServerIsNamedAsItWasWritten() throws Exception {
        try (Link link = open()) {
            server.close();
            assertThatThrownBy(() -> read(link, 1)).hasMessage(address + " closed the connection");
        }
    }

    @Test
    void closingEndsARead() throws Exception {
        Link link = open();
        FutureTask<Integer> reading = new FutureTask<>(() -> link.read(new byte[1], Duration.ofHours(1)));
        new Thread(reading).start();
        link.close();
        assertThatThrownBy(reading::get).cause().hasMessageContaining("is closed");
    }

    @Test
    void theLineIsThatOfTheSocket() {
        assertThat(transport.handles("RFC2217://Host:1")).isTrue();
        assertThat(transport.handles("tcp://host:1")).isFalse();
        assertThat(transport.line(request("RFC2217://Host:1", PLAIN))).isEqualTo("tcp://host:1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"rfc2217:", "rfc2217://host", "rfc2217://host:0", "rfc2217:host:1"})
    void aMalformedAddressIsRefusedWithTheForm(String wrong) {
        assertThatThrownBy(() -> transport.line(request(wrong, PLAIN)))
                .isInstanceOf(CellwrightException.class)
                .hasMessageContaining("write rfc2217://host:port");
    }

    @Test
    void theComponentAsksForTheTcpTransportByItsPresentName() throws IOException {
        // Component annotations are in the class file, but not visible to reflection.
        try (InputStream compiled = Rfc2217Transport.class.getResourceAsStream("Rfc2217Transport.class")) {
            assertThat(compiled)
                    .asString(StandardCharsets.ISO_8859_1)
                    .contains("(component.name=" + TcpTransport.class.getName() + ")");
        }
    }

    private Link open() throws Exception {
        Future<Link> opening = start(PLAIN);
        send("fffd2c fffd00 fffb00" + CONFIRMED);
        expect("fffb00 fffd00" + SETTINGS);
        return opening.get();
    }

    private Future<Link> start(SerialFormat format) throws IOException {
        FutureTask<Link> opening = new FutureTask<>(() -> transport.open(request(address, format)));
        new Thread(opening).start();
        server = listener.accept();
        server.setSoTimeout((int) PATIENCE.toMillis());
        expect("fffb2c");
        return opening;
    }

    private void send(String hex) throws IOException {
        server.getOutputStream().write(bytes(hex));
    }

    private void expect(String hex) throws IOException {
        assertThat(server.getInputStream().readNBytes(bytes(hex).length)).isEqualTo(bytes(hex));
    }

    static byte[] read(Link link, int count) throws IOException {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        byte[] buffer = new byte[64];
        while (all.size() < count) {
            int got = link.read(buffer, PATIENCE);
            assertThat(got).isPositive();
            all.write(buffer, 0, got);
        }
        return all.toByteArray();
    }

    static LinkRequest request(String address, SerialFormat format) {
        return new LinkRequest(address, "table", "sms60", format);
    }

    private static byte[] bytes(String hex) {
        return HexFormat.of().parseHex(hex.replace(" ", ""));
    }
}
