package org.cellwright.simulator.sms60.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.cellwright.api.transport.Link;
import org.cellwright.simulator.ManualClock;
import org.cellwright.simulator.Simulation;
import org.cellwright.simulator.internal.SimTransport;

/** A patient host on a manual clock. */
final class Host {
    final ManualClock clock = new ManualClock();
    final Simulation simulation;
    final Sms60Simulator sms;
    private final Link link;

    Host(String options) {
        simulation = new SimTransport(clock, new Sms60Family()).start("sms60", "table", "sim:?" + options);
        sms = simulation.simulator(Sms60Simulator.class);
        try {
            link = simulation.connect();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void write(String bytes) {
        try {
            link.write(bytes.getBytes(StandardCharsets.ISO_8859_1), Duration.ZERO);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    String read() {
        try {
            byte[] buffer = new byte[1024];
            return new String(buffer, 0, link.read(buffer, Duration.ZERO), StandardCharsets.ISO_8859_1);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void pass(long millis) {
        clock.advance(Duration.ofMillis(millis));
    }

    /** Sends commands that are separated by spaces, 70 ms apart, and gives the replies separated by bars. */
    String ask(String commands) {
        Arrays.stream(commands.split(" +", -1)).forEach(command -> {
            write(command + "\r");
            pass(70);
        });
        return read().lines().collect(Collectors.joining("|"));
    }

    /** Sends commands that have no reply, and waits for any motion to end. */
    void run(String commands) {
        assertThat(ask(commands)).isEmpty();
        pass(3_600_000);
    }
}
