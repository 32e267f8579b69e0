package org.cellwright.transport.gpib.internal;

import java.util.ArrayList;
import java.util.List;

/** Cuts what a driver writes into commands, and learns how the driver ends them. For the writing thread. */
final class Commands {
    private final StringBuilder unfinished = new StringBuilder();
    private char previous;
    private volatile String ending = "\r";

    /** The commands that these bytes complete, without their endings. */
    List<String> take(byte[] bytes) {
        List<String> commands = new ArrayList<>();
        for (byte each : bytes) {
            char next = (char) (each & 0xFF);
            if (next != '\r' && next != '\n') {
                unfinished.append(next);
            } else {
                ending = previous == '\r' && next == '\n' ? "\r\n" : String.valueOf(next);
                if (!unfinished.isEmpty()) {
                    commands.add(unfinished.toString());
                    unfinished.setLength(0);
                }
            }
            previous = next;
        }
        return commands;
    }

    /** Sending it would carry out what was never finished, and keeping it would spoil the next command. */
    void dropUnfinished() {
        unfinished.setLength(0);
    }

    /** From any thread. */
    String ending() {
        return ending;
    }
}
