package org.cellwright.transport.serial.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Set;
import org.cellwright.api.transport.Link;
import org.cellwright.api.transport.LinkRequest;
import org.cellwright.api.transport.SerialFormat;
import org.cellwright.transport.serial.testing.PseudoTerminal;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OpenFailureTest {
    @TempDir
    Path folder;

    @BeforeEach
    void needsPseudoTerminals() {
        assumeTrue(PseudoTerminal.available(), PseudoTerminal.NEEDS);
    }

    @Test
    void aMissingPathIsNotTakenForItsNamesakeInDev() {
        assertThatThrownBy(() -> open(folder.resolve("null")))
                .hasMessageContainingAll(folder + "/null does not exist", "device:ports");
    }

    @Test
    void anOrdinaryFileIsRefusedUntouched() throws IOException {
        Path file = Files.writeString(folder.resolve("notes"), "kept");

        assertThatThrownBy(() -> open(file)).hasMessageContaining("is not a serial port");
        assertThatThrownBy(() -> open(folder)).hasMessageContaining("is not a serial port");
        assertThat(file).hasContent("kept");
    }

    @Test
    void aDeviceThatIsNoTerminalIsRefused() {
        assertThatThrownBy(() -> open("/dev/null")).hasMessageContaining("is not a serial port");
    }

    @Test
    void aWindowsNameIsExplainedElsewhere() {
        assertThatThrownBy(() -> open("COM3")).hasMessageContaining("COM3 is a Windows name");
    }

    @Test
    void aPortHeldByAnotherProgramSaysSo() {
        try (PseudoTerminal terminal = new PseudoTerminal()) {
            terminal.lock();

            assertThatThrownBy(() -> open(terminal.path())).hasMessageContaining("held by another program");
        }
    }

    @Test
    void aPortOpenForAnotherDeviceSaysSoAndStaysUsable() throws IOException {
        try (PseudoTerminal terminal = new PseudoTerminal();
                Link first = open(terminal.path())) {
            Path alias = Files.createSymbolicLink(folder.resolve("alias"), terminal.path());

            assertThatThrownBy(() -> open(alias)).hasMessageContaining("already open for another device");
            terminal.send(new byte[] {7});
            assertThat(first.read(new byte[8], Duration.ofSeconds(20))).isOne();
        }
    }

    @Test
    void aPortWithoutPermissionNamesTheGroup() throws IOException {
        assertThat(OpenFailure.ofErrno(13)).contains(OpenFailure.NO_PERMISSION);
        try (PseudoTerminal terminal = new PseudoTerminal()) {
            Files.setPosixFilePermissions(terminal.path(), Set.of());
            assumeFalse(Files.isReadable(terminal.path()), "Root may open any port");

            assertThatThrownBy(() -> open(terminal.path())).hasMessageContainingAll("No permission", "dialout");
        }
    }

    @Test
    void withNowhereToUnpackTheLibraryEveryAttemptNamesTheFolder() throws Exception {
        Path unusable = Files.createFile(folder.resolve("file")).resolve("tmp");
        try (PseudoTerminal terminal = new PseudoTerminal()) {
            Process jvm = new ProcessBuilder(
                            System.getProperty("java.home") + "/bin/java",
                            "-Djava.io.tmpdir=" + unusable,
                            "-Duser.home=" + unusable,
                            "-cp",
                            System.getProperty("java.class.path"),
                            TwoAttempts.class.getName(),
                            terminal.path().toString())
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();

            assertThat(new String(jvm.getInputStream().readAllBytes(), StandardCharsets.UTF_8).lines())
                    .hasSize(2)
                    .allSatisfy(line -> assertThat(line).contains("cannot be unpacked", unusable + " writable"));
            assertThat(jvm.waitFor()).isZero();
        }
    }

    private static Link open(Object address) throws IOException {
        return new SerialTransport()
                .open(new LinkRequest(address.toString(), "table", "sms60", SerialFormat.plain(9600)));
    }

    /** Runs in a JVM of its own, because the library is loaded only once. */
    static final class TwoAttempts {
        private TwoAttempts() {}

        public static void main(String[] arguments) {
            for (int attempt = 0; attempt < 2; attempt++) {
                try {
                    open(arguments[0]).close();
                } catch (IOException e) {
                    System.out.println(e.getMessage());
                }
                new SerialTransport().ports();
            }
        }
    }
}
