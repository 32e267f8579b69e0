package org.cellwright.simulator.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.cellwright.api.transport.Link;
import org.cellwright.simulator.Bench;
import org.cellwright.simulator.Fault;
import org.cellwright.simulator.Options;
import org.cellwright.simulator.Simulator;
import org.cellwright.simulator.SimulatorFamily;

/** A controller that answers each line, ended by a semicolon, with that line. */
final class EchoFamily implements SimulatorFamily {
    static final class Echo implements Simulator {
        final Bench bench;
        private final Duration think;
        private final StringBuilder line = new StringBuilder();
        private int heard;

        Echo(Bench bench, Duration think) {
            this.bench = bench;
            this.think = think;
        }

        @Override
        public void receive(byte[] bytes) {
            for (byte next : bytes) {
                line.append((char) next);
                if (next == ';') {
                    byte[] request = line.toString().getBytes(StandardCharsets.ISO_8859_1);
                    line.setLength(0);
                    if (bench.hears(request)) {
                        heard++;
                        bench.clock().after(think, () -> bench.reply(request, request));
                    }
                }
            }
        }

        @Override
        public Map<String, String> state() {
            return Map.of("heard", Integer.toString(heard));
        }

        @Override
        public List<Fault> faults() {
            return List.of(Fault.plain("forget", "The count is lost", () -> heard = 0));
        }
    }

    @Override
    public String family() {
        return "echo";
    }

    @Override
    public Simulator create(Options options, Bench bench) {
        return new Echo(bench, options.time("think", Duration.ZERO));
    }

    static void send(Link link, String text) throws IOException {
        link.write(text.getBytes(StandardCharsets.ISO_8859_1), Duration.ZERO);
    }

    static String arrived(Link link) throws IOException {
        byte[] buffer = new byte[1024];
        return new String(buffer, 0, link.read(buffer, Duration.ZERO), StandardCharsets.ISO_8859_1);
    }
}
