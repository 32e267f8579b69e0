package org.cellwright.simulator.e10.internal;

import java.util.List;

/**
 * What one cycle put on a part, or traced over it.
 *
 * @param lines those that were begun, with variables and dates filled in
 * @param whole whether the last dot was reached
 * @param byButton started at the controller, not by the host
 * @param plate counted from 1; 0 if none was there, or without a plate feed
 */
public record Marking(String file, List<FileLine> lines, boolean dryRun, boolean whole, boolean byButton, int plate) {
    public Marking {
        lines = List.copyOf(lines);
    }

    /** The texts and the contents of the codes, in order. */
    public List<String> texts() {
        return lines.stream().flatMap(line -> line.content().reading().stream()).toList();
    }
}
