package org.cellwright.transport.serial.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.transport.LinkRequest;
import org.cellwright.api.transport.Port;
import org.cellwright.api.transport.SerialFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SerialAddressTest {
    private final SerialTransport transport = new SerialTransport();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/dev/ttyUSB0",
                "/dev/serial/by-path/pci-0000:00:14.0-usb-0:2:1.0-port0",
                "COM3",
                "com3:",
                "C:\\users",
                "ttyUSB0"
            })
    void claimsWhatHasNoScheme(String address) {
        assertThat(transport.handles(address)).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"sim:", "SIM:?speedup=2", "tcp://host:1", "rfc2217://host:1", "gpib:5@/dev/ttyUSB0"})
    void leavesSchemesToOthers(String address) {
        assertThat(transport.handles(address)).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"COM12", "com12", "Com12:", "\\\\.\\com12"})
    void everySpellingOfAWindowsPortIsOneLine(String address) {
        assertThat(line(address)).isEqualTo("COM12");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            C:\\users         | such as COM3
            COM0             | such as COM3
            ''               | such as /dev/ttyUSB0
            ttyUSB0          | did you mean /dev/ttyUSB0?
            dev/ttyS1        | did you mean /dev/ttyS1?
            192.0.2.7:4001   | did you mean tcp://192.0.2.7:4001?
            /dev/tty\tS0     | <U+0009>
            """)
    void aMalformedAddressIsRefusedWithWhatIsAllowed(String address, String advice) {
        assertThatThrownBy(() -> line(address))
                .isInstanceOfSatisfying(
                        CellwrightException.class, e -> assertThat(e.reason()).isEqualTo(Reason.MISCONFIGURED))
                .hasMessageContaining(advice);
    }

    @Test
    @EnabledOnOs({OS.LINUX, OS.MAC})
    void aLinkAndItsTargetAreOneLineWhetherPluggedInOrNot(@TempDir Path dev) throws IOException {
        Path node = dev.resolve("ttyUSB0");
        Path link = Files.createDirectory(dev.resolve("by-id")).resolve("usb-FTDI");
        Files.createSymbolicLink(link, Path.of("../ttyUSB0"));
        String unplugged = line(link.toString());

        Files.createFile(node);

        assertThat(line(link.toString())).isEqualTo(line(node.toString())).isEqualTo(unplugged);
        assertThat(line(dev.resolve("ttyUSB1").toString())).isNotEqualTo(unplugged);
    }

    @Test
    @EnabledOnOs({OS.LINUX, OS.MAC})
    void portsAreListedOnceUnderTheirMostStableName(@TempDir Path folder) throws IOException {
        Path dev = folder.toRealPath();
        Path first = Files.createFile(dev.resolve("ttyUSB0"));
        Path twin = Files.createFile(dev.resolve("ttyUSB1"));
        Path byId = Files.createDirectory(dev.resolve("by-id"));
        Path byPath = Files.createDirectory(dev.resolve("by-path"));
        Files.createSymbolicLink(byId.resolve("usb-FTDI"), first);
        Files.createSymbolicLink(byId.resolve("usb-gone"), dev.resolve("ttyUSB9"));
        Files.createSymbolicLink(byPath.resolve("usb-0:1"), first);
        Files.createSymbolicLink(byPath.resolve("usb-0:2"), twin);
        Port onBoard = new Port(dev + "/ttyS0", "16550A");

        assertThat(StableNames.in(dev).prefer(List.of(onBoard, new Port(first.toString(), "FT232R"))))
                .containsExactly(
                        new Port(byId + "/usb-FTDI", "FT232R, now " + first),
                        new Port(byPath + "/usb-0:2", "now " + twin),
                        onBoard);
    }

    private String line(String address) {
        return transport.line(new LinkRequest(address, "table", "sms60", SerialFormat.plain(9600)));
    }
}
