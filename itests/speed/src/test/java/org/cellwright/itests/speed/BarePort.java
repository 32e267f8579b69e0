package org.cellwright.itests.speed;

import static org.assertj.core.api.Assertions.assertThat;

import com.fazecast.jSerialComm.SerialPort;
import java.nio.charset.StandardCharsets;

/** A serial port as a short script uses it. */
final class BarePort implements AutoCloseable {
    private final SerialPort port;
    private final long sleepMillis;

    BarePort(String path, long sleepMillis) {
        this.sleepMillis = sleepMillis;
        port = SerialPort.getCommPort(path);
        port.setBaudRate(Plug.BAUD);
        port.setComPortTimeouts(SerialPort.TIMEOUT_READ_SEMI_BLOCKING, 10_000, 0);
        assertThat(port.openPort(0)).as(path).isTrue();
    }

    void send(byte[] bytes) {
        port.writeBytes(bytes, bytes.length);
    }

    void send(String command) {
        send((command + "\r").getBytes(StandardCharsets.US_ASCII));
    }

    int next() {
        byte[] one = new byte[1];
        assertThat(port.readBytes(one, 1)).as("bytes read").isOne();
        return one[0];
    }

    String line() {
        StringBuilder line = new StringBuilder();
        for (int next = next(); next != '\r'; next = next()) {
            line.append((char) next);
        }
        return line.toString();
    }

    String ask(String query) {
        send(query);
        return line();
    }

    /** Asks until the reply, a number, has none of these bits. */
    void pollUntilClear(String query, int radix, int bits) throws InterruptedException {
        while ((Integer.parseInt(ask(query), radix) & bits) != 0) {
            if (sleepMillis > 0) {
                Thread.sleep(sleepMillis);
            }
        }
    }

    @Override
    public void close() {
        port.closePort();
    }
}
