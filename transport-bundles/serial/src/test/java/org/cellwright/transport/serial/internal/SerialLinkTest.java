package org.cellwright.transport.serial.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cellwright.api.transport.Link;
import org.cellwright.api.transport.LinkRequest;
import org.cellwright.api.transport.Port;
import org.cellwright.api.transport.SerialFormat;
import org.cellwright.transport.serial.testing.PseudoTerminal;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SerialLinkTest {
    private static final Duration LONG = Duration.ofSeconds(40);
    private static final Duration FOR_EVER = Duration.ofDays(1);
    private static final int MORE_THAN_THE_KERNEL_HOLDS = 1 << 20;

    private final SerialTransport transport = new SerialTransport();
    private final ExecutorService background = Executors.newCachedThreadPool();
    private PseudoTerminal controller;
    private Link link;

    @BeforeEach
    void plugIn() throws IOException {
        assumeTrue(PseudoTerminal.available(), PseudoTerminal.NEEDS);
        controller = new PseudoTerminal();
        link = open(controller.path());
    }

    @AfterEach
    void unplug() {
        if (link != null) {
            link.close();
            controller.close();
        }
        background.shutdownNow();
    }

    @Test
    void everyByteValuePassesUnchangedBothWays() throws IOException {
        byte[] all = new byte[256];
        IntStream.range(0, all.length).forEach(i -> all[i] = (byte) i);

        link.write(all, LONG);
        assertThat(receive(all.length)).isEqualTo(all);

        controller.send(all);
        ByteArrayOutputStream read = new ByteArrayOutputStream();
        byte[] buffer = new byte[100];
        while (read.size() < all.length) {
            read.write(buffer, 0, link.read(buffer, FOR_EVER));
        }
        assertThat(read.toByteArray()).isEqualTo(all);
    }

    @Test
    void openingSendsNothingAndASilentLineReadsAsEmpty() throws IOException {
        assertThat(link.read(new byte[8], Duration.ZERO)).isZero();
        assertThat(link.read(new byte[8], Duration.ofMillis(1))).isZero();
        assertThat(controller.receive()).isEmpty();
    }

    @Test
    void aWriteThatIsNotTakenFailsAndFreesThePort() throws IOException {
        assertThatThrownBy(() -> link.write(new byte[MORE_THAN_THE_KERNEL_HOLDS], Duration.ofMillis(100)))
                .isInstanceOf(IOException.class)
                .hasMessageContaining("takes no more bytes");

        await().until(() -> writers() == 0);
        open(controller.path()).close();
    }

    @Test
    void anInterruptDoesNotCutAWriteShort() throws IOException {
        Thread.currentThread().interrupt();
        link.write(new byte[] {1, 2, 3}, LONG);

        assertThat(Thread.interrupted()).isTrue();
        assertThat(receive(3)).containsExactly(1, 2, 3);
    }

    @Test
    void closingEndsAReadAndAWriteInProgress() throws IOException {
        Future<?> reading = background.submit(() -> link.read(new byte[8], FOR_EVER));
        Future<?> writing = background.submit(() -> {
            link.write(new byte[MORE_THAN_THE_KERNEL_HOLDS], FOR_EVER);
            return null;
        });
        receive(1);

        link.close();
        link.close();

        assertThatThrownBy(reading::get).hasCauseInstanceOf(IOException.class).hasMessageContaining("is closed");
        assertThatThrownBy(writing::get).hasCauseInstanceOf(IOException.class).hasMessageContaining("is closed");
        assertThatThrownBy(() -> link.write(new byte[1], LONG)).hasMessageContaining("is closed");
    }

    @Test
    void closingWorksWhileTheDeviceStreams() throws IOException {
        Future<?> streaming = background.submit(() -> {
            while (true) {
                controller.send(new byte[512]);
            }
        });
        assertThat(link.read(new byte[8], LONG)).isPositive();

        link.close();

        assertThatThrownBy(() -> link.read(new byte[8], LONG)).hasMessageContaining("is closed");
        assertThat(streaming).isNotDone();
    }

    @Test
    void unpluggingFailsAReadInProgressAndEveryWrite() {
        Future<?> reading = background.submit(() -> link.read(new byte[8], FOR_EVER));

        controller.close();

        assertThatThrownBy(reading::get).hasCauseInstanceOf(IOException.class).hasMessageContaining("has gone");
        assertThatThrownBy(() -> link.write(new byte[1], LONG)).hasMessageContaining("has gone");
    }

    @Test
    void listingPortsLeavesAnOpenOneAlone() throws IOException {
        assertThat(transport.ports()).extracting(Port::address).doesNotHaveDuplicates();

        link.write(new byte[] {5}, LONG);
        assertThat(receive(1)).containsExactly(5);
    }

    @Test
    void aPortThatReturnsBehindItsLinkTwoHundredTimesLeaksNothing(@TempDir Path folder) throws IOException {
        Path name = folder.resolve("usb-FTDI");
        long before = terminalDescriptors();
        for (int i = 0; i < 200; i++) {
            // The old node is still in use when the new one is made, so the two differ.
            PseudoTerminal replugged = new PseudoTerminal();
            controller.close();
            link.close();
            controller = replugged;
            Files.deleteIfExists(name);
            link = open(Files.createSymbolicLink(name, controller.path()));

            link.write(new byte[] {(byte) i}, LONG);
            assertThat(receive(1)).containsExactly(i);
        }
        assertThat(terminalDescriptors()).isEqualTo(before);
        await().until(() -> writers() == 0);
    }

    private Link open(Path path) throws IOException {
        return transport.open(new LinkRequest(path.toString(), "table", "sms60", SerialFormat.plain(115_200)));
    }

    private byte[] receive(int atLeast) throws IOException {
        ByteArrayOutputStream received = new ByteArrayOutputStream();
        while (received.size() < atLeast && !Thread.currentThread().isInterrupted()) {
            received.writeBytes(controller.receive());
        }
        return received.toByteArray();
    }

    private static long writers() {
        return Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().startsWith("cellwright-serial-writer"))
                .count();
    }

    private static long terminalDescriptors() throws IOException {
        try (Stream<Path> descriptors = Files.list(Path.of("/proc/self/fd"))) {
            return descriptors
                    .filter(fd -> new SerialAddress.Node(fd).line().startsWith("/dev/pt"))
                    .count();
        }
    }
}
