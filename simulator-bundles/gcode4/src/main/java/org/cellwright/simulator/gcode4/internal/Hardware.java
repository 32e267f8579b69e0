package org.cellwright.simulator.gcode4.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.text.Numbers;
import org.cellwright.api.text.Words;
import org.cellwright.simulator.Options;

/**
 * The boards on the line, and how they behave where the manual is silent.
 *
 * @param lead micrometres in one revolution
 */
record Hardware(
        List<Integer> boards,
        int start,
        double lead,
        HomeCommand home,
        boolean readAck,
        boolean stopAck,
        boolean stopDone,
        boolean ioAfterStop,
        boolean swapPorts,
        boolean invertInputs,
        Arcs arcs,
        DelayActs delayActs) {
    static final int LOWEST = -0x800000;
    static final int HIGHEST = 0x7FFFFF;

    /** How I and J give an arc's centre. */
    enum Arcs {
        RELATIVE,
        ABSOLUTE,
        OFF
    }

    /** When a move waits for the board's delay. */
    enum DelayActs {
        BEFORE,
        AFTER,
        NEVER
    }

    static Hardware from(Options options) {
        return new Hardware(
                options.read("boards", Hardware::addresses).orElse(List.of(0xFF)),
                options.whole("start", LOWEST, HIGHEST, 0),
                1_000 * options.read("lead", Hardware::millimetres).orElse(5.0),
                options.read("home", HomeCommand::parse).orElse(HomeCommand.Unframed.ZERO),
                options.flag("readAck", true),
                options.flag("stopAck", true),
                options.flag("stopDone", false),
                options.flag("ioAfterStop", false),
                options.flag("swapPorts", false),
                options.flag("invertInputs", false),
                options.read("arcs", Options.oneOf(Arcs.class)).orElse(Arcs.RELATIVE),
                options.read("delayActs", Options.oneOf(DelayActs.class)).orElse(DelayActs.AFTER));
    }

    /** Micrometres a second. */
    double speed(int revolutionsPerMinute) {
        return lead * revolutionsPerMinute / 60;
    }

    private static List<Integer> addresses(String text) {
        List<Integer> addresses =
                Arrays.stream(text.split(",", -1)).map(Options.between(0, 0xFF)).toList();
        if (Set.copyOf(addresses).size() < addresses.size()) {
            throw new CellwrightException(Reason.INVALID_INPUT, Words.quote(text) + " names an address twice");
        }
        return addresses;
    }

    private static double millimetres(String text) {
        double lead = Numbers.parse(text);
        if (lead < 0.1 || lead > 1_000) {
            throw new CellwrightException(
                    Reason.INVALID_INPUT, Words.quote(text) + " is out of range; allowed are 0.1 to 1000 mm");
        }
        return lead;
    }
}
