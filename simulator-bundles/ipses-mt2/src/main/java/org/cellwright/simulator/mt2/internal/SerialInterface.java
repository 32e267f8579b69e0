package org.cellwright.simulator.mt2.internal;

import java.nio.charset.StandardCharsets;
import org.cellwright.api.text.Words;
import org.cellwright.simulator.Bench;
import org.cellwright.simulator.History;

/** Cuts the host's bytes into commands, and sends the replies. */
final class SerialInterface {
    /** Longer than any command, so that a line that was cut off here is refused. */
    private static final int CAPACITY = 64;

    final History<String> heard = new History<>();

    private final Hardware hardware;
    private final Unit unit;
    private final Bench bench;
    private final Commands commands;
    private final StringBuilder unfinished = new StringBuilder();

    SerialInterface(Hardware hardware, Unit unit, Bench bench) {
        this.hardware = hardware;
        this.unit = unit;
        this.bench = bench;
        commands = new Commands(hardware, unit);
    }

    void receive(byte[] bytes) {
        for (byte next : bytes) {
            char character = (char) (next & 0xFF);
            if (character == '\r') {
                String command = unfinished.toString();
                clear();
                execute(command);
            } else if (character >= ' ' && character != 0x7F && unfinished.length() < CAPACITY) {
                unfinished.append(character);
            }
        }
    }

    void clear() {
        unfinished.setLength(0);
    }

    byte[] line(String reply) {
        String ending = hardware.ending() == Hardware.Ending.CR ? "\r" : "\r\n";
        return (reply + ending).getBytes(StandardCharsets.ISO_8859_1);
    }

    private void execute(String command) {
        byte[] request = (command + '\r').getBytes(StandardCharsets.ISO_8859_1);
        if (command.isEmpty() || !bench.hears(request)) {
            return;
        }
        heard.add(command);
        try {
            commands.execute(command)
                    .ifPresent(reply ->
                            bench.clock().after(hardware.replyTime(), () -> bench.reply(request, line(reply))));
        } catch (Refusal refusal) {
            unit.raise(refusal.bit);
            if (refusal.hostsFault) {
                bench.violation(Words.quote(command) + " was refused: " + refusal.getMessage());
            }
        }
    }
}
