package org.cellwright.itests.container;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.cellwright.api.Subscription;
import org.cellwright.simulator.Simulation;
import org.cellwright.transport.serial.testing.PseudoTerminal;

/** A simulated controller at the far end of a pseudo-terminal, which is reached by a link as under /dev/serial/by-id. */
final class SerialController implements AutoCloseable {
    private final Simulation simulation;
    private final Path port;
    private PseudoTerminal terminal;
    private Subscription cable;

    SerialController(Simulation simulation, Path port) {
        this.simulation = simulation;
        this.port = port;
    }

    Simulation simulation() {
        return simulation;
    }

    String port() {
        return port.toString();
    }

    String state(String key) {
        return simulation.state().get(key);
    }

    void plugIn() throws IOException {
        terminal = new PseudoTerminal();
        cable = simulation.attach(new FromHost(terminal), new ToHost(terminal));
        Files.createSymbolicLink(port, terminal.path());
    }

    void unplug() throws IOException {
        if (Files.deleteIfExists(port)) {
            terminal.close();
            cable.close();
        }
    }

    @Override
    public void close() throws IOException {
        unplug();
    }

    private static final class FromHost extends InputStream {
        private final PseudoTerminal terminal;
        private ByteBuffer received = ByteBuffer.allocate(0);

        FromHost(PseudoTerminal terminal) {
            this.terminal = terminal;
        }

        @Override
        public int read() throws IOException {
            return Byte.toUnsignedInt(some().get());
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int count = Math.min(length, some().remaining());
            received.get(buffer, offset, count);
            return count;
        }

        private ByteBuffer some() throws IOException {
            while (!received.hasRemaining()) {
                received = ByteBuffer.wrap(terminal.receive());
            }
            return received;
        }
    }

    private static final class ToHost extends OutputStream {
        private final PseudoTerminal terminal;

        ToHost(PseudoTerminal terminal) {
            this.terminal = terminal;
        }

        @Override
        public void write(int value) throws IOException {
            terminal.send(new byte[] {(byte) value});
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            terminal.send(Arrays.copyOfRange(bytes, offset, offset + length));
        }
    }
}
