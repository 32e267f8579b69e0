package org.cellwright.kit;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.cellwright.api.transport.Link;
import org.cellwright.simulator.ManualClock;
import org.cellwright.simulator.Simulation;
import org.cellwright.simulator.SimulatorFamily;
import org.cellwright.simulator.internal.SimTransport;
import org.osgi.annotation.versioning.ConsumerType;

/** The host's end of a simulator's cable, on a manual clock: for testing the simulator with no driver. */
@ConsumerType
public class ManualHost {
    public final ManualClock clock = new ManualClock();
    public final Simulation simulation;
    private final Link link;

    /** @param options as they follow {@code sim:?} */
    public ManualHost(SimulatorFamily family, String options) {
        simulation = new SimTransport(clock, family).start(family.family(), "device", "sim:?" + options);
        try {
            link = simulation.connect();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public void pass(long millis) {
        clock.advance(Duration.ofMillis(millis));
    }

    /** Takes a fault as the shell does: its name, then name=value. */
    public void fault(String line) {
        List<String> words = List.of(line.split(" ", -1));
        simulation.inject(
                words.get(0),
                words.stream()
                        .skip(1)
                        .map(word -> word.split("=", 2))
                        .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1])));
    }

    public void put(byte[] bytes) {
        try {
            link.write(bytes, Duration.ZERO);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** What has arrived since the last look. */
    public byte[] take() {
        try {
            byte[] buffer = new byte[65_536];
            return Arrays.copyOf(buffer, link.read(buffer, Duration.ZERO));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** One byte for each character. */
    public void write(String bytes) {
        put(bytes.getBytes(StandardCharsets.ISO_8859_1));
    }

    /** As {@link #take}, with one character for each byte. */
    public String read() {
        return new String(take(), StandardCharsets.ISO_8859_1);
    }
}
