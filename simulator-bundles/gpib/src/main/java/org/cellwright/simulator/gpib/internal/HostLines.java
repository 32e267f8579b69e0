package org.cellwright.simulator.gpib.internal;

import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import org.cellwright.api.text.Words;
import org.cellwright.simulator.Bench;

/** Cuts the host's bytes into the adapter's commands and messages for the bus, and undoes the escapes. */
final class HostLines {
    private static final char ESC = 27;
    private static final int LONGEST = 4096;

    private final Bench bench;
    private final Consumer<String> commands;
    private final Consumer<String> messages;
    private final StringBuilder line = new StringBuilder();
    private boolean escaped;

    HostLines(Bench bench, Consumer<String> commands, Consumer<String> messages) {
        this.bench = bench;
        this.commands = commands;
        this.messages = messages;
    }

    void take(byte[] bytes) {
        for (byte each : bytes) {
            char next = (char) (each & 0xFF);
            if (!escaped && (next == '\r' || next == '\n')) {
                finish();
            } else if (line.length() <= LONGEST) {
                line.append(next);
            }
            escaped = !escaped && next == ESC;
        }
    }

    private void finish() {
        String text = line.toString();
        line.setLength(0);
        if (text.length() > LONGEST) {
            bench.violation("A line is longer than " + LONGEST + " bytes");
        } else if (!text.isEmpty() && bench.hears(text.getBytes(StandardCharsets.ISO_8859_1))) {
            if (text.startsWith("++")) {
                commands.accept(text);
            } else {
                messages.accept(unescape(text));
            }
        }
    }

    private String unescape(String text) {
        StringBuilder message = new StringBuilder();
        boolean lost = false;
        boolean literal = false;
        for (int i = 0; i < text.length(); i++) {
            char next = text.charAt(i);
            boolean special = next == '\r' || next == '\n' || next == ESC || next == '+';
            if (literal || !special) {
                message.append(next);
            }
            lost |= literal ? !special : next == '+';
            literal = !literal && next == ESC;
        }
        if (lost) {
            bench.violation(Words.quote(text) + " has an unescaped + or ESC, which is lost");
        }
        return message.toString();
    }
}
