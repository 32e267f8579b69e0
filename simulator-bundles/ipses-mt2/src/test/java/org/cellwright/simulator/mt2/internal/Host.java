package org.cellwright.simulator.mt2.internal;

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
import org.cellwright.simulator.internal.SimTransport;

/** The other end of the cable, on a manual clock. */
final class Host {
    final ManualClock clock = new ManualClock();
    final Simulation simulation;
    private final Link link;

    Host(String options) {
        simulation = new SimTransport(clock, new Mt2Family()).start("mt2", "table", "sim:?" + options);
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

    void write(String bytes) {
        put(bytes.getBytes(StandardCharsets.ISO_8859_1));
    }

    String read() {
        return new String(get(), StandardCharsets.ISO_8859_1);
    }

    Mt2Simulator mt2() {
        return simulation.simulator(Mt2Simulator.class);
    }

    /** Plays words: commands, {@code +500} to wait that many ms, {@code !halt} for a fault. Gives the replies. */
    String play(String script) {
        for (String word : script.split(" +", -1)) {
            switch (word.charAt(0)) {
                case '+' -> pass(Long.parseLong(word));
                case '!' -> fault(word.substring(1).replace(":", " "));
                default -> write(word + "\r");
            }
        }
        pass(2);
        return read().lines().collect(Collectors.joining(" "));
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
