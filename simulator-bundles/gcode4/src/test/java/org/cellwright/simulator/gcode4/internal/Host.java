package org.cellwright.simulator.gcode4.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import org.cellwright.api.transport.Link;
import org.cellwright.simulator.ManualClock;
import org.cellwright.simulator.Simulation;
import org.cellwright.simulator.internal.SimTransport;

/** The other end of the cable, on a manual clock. */
final class Host {
    final ManualClock clock = new ManualClock();
    final Simulation simulation;
    private final Link link;

    Host(String options) {
        simulation = new SimTransport(clock, new Gcode4Family()).start("gcode4", "table", "sim:?" + options);
        try {
            link = simulation.connect();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void pass(long millis) {
        clock.advance(Duration.ofMillis(millis));
    }

    /** Takes a fault as the shell does: its name, then name=value. */
    void fault(String line) {
        List<String> words = List.of(line.split(" ", -1));
        simulation.inject(
                words.get(0),
                words.stream()
                        .skip(1)
                        .map(word -> word.split("=", 2))
                        .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1])));
    }

    Gcode4Simulator boards() {
        return simulation.simulator(Gcode4Simulator.class);
    }

    /** Sends bytes in hex, and gives what has come back since the last look. */
    String ask(String hex) {
        put(HexFormat.ofDelimiter(" ").parseHex(hex));
        return after(0);
    }

    String after(long millis) {
        pass(millis);
        return HexFormat.ofDelimiter(" ").withUpperCase().formatHex(get());
    }

    private void put(byte[] bytes) {
        try {
            link.write(bytes, Duration.ZERO);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private byte[] get() {
        try {
            byte[] buffer = new byte[1024];
            return Arrays.copyOf(buffer, link.read(buffer, Duration.ZERO));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
