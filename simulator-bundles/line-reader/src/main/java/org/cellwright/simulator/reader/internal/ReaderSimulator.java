package org.cellwright.simulator.reader.internal;

import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.function.Consumer;
import java.util.function.Function;
import org.cellwright.api.text.Flags;
import org.cellwright.api.text.Words;
import org.cellwright.simulator.Bench;
import org.cellwright.simulator.Fault;
import org.cellwright.simulator.Options;
import org.cellwright.simulator.Simulator;

/** A reader that {@code LON} CR triggers and {@code LOFF} CR switches off. It sees the codes that it is shown. */
final class ReaderSimulator implements Simulator {
    private static final int LONGEST_COMMAND = 64;

    private final Bench bench;
    private final String otherwise;
    private final Queue<String> shown = new ArrayDeque<>();
    private final StringBuilder command = new StringBuilder();
    private int triggers;
    private boolean lit;

    ReaderSimulator(Options options, Bench bench) {
        this.bench = bench;
        this.otherwise = options.read("code", Function.identity()).orElse("NOREAD");
    }

    @Override
    public void receive(byte[] bytes) {
        for (byte next : bytes) {
            command.append((char) (next & 0xFF));
            if (next == '\r' || command.length() == LONGEST_COMMAND) {
                obey(command.toString());
                command.setLength(0);
            }
        }
    }

    private void obey(String line) {
        byte[] request = line.getBytes(StandardCharsets.ISO_8859_1);
        if (!bench.hears(request)) {
            return;
        }
        switch (line) {
            case "LON\r" -> {
                triggers++;
                lit = true;
                bench.reply(request, line(shown.isEmpty() ? otherwise : shown.remove()));
            }
            case "LOFF\r" -> lit = false;
            default -> bench.violation("unknown command " + Words.quote(line));
        }
    }

    private static byte[] line(String code) {
        return (code + "\r\n").getBytes(StandardCharsets.ISO_8859_1);
    }

    @Override
    public Map<String, String> state() {
        return Map.of(
                "triggers",
                Integer.toString(triggers),
                "lit",
                Flags.format(lit),
                "shown",
                Integer.toString(shown.size()));
    }

    @Override
    public List<Fault> faults() {
        return List.of(
                withCode("show", "One trigger, in turn, reads this code; code=", shown::add),
                withCode(
                        "scan",
                        "A code is sent now, as from a hand-held reader; code=",
                        code -> bench.send(line(code))));
    }

    private static Fault withCode(String name, String description, Consumer<String> action) {
        return new Fault(name, description, arguments -> {
            String code = arguments.require("code", Function.identity());
            return () -> action.accept(code);
        });
    }
}
