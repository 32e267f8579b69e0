package org.cellwright.simulator.sms60.internal;

import java.time.Duration;
import java.util.Optional;
import org.cellwright.api.text.Durations;
import org.cellwright.simulator.Options;

/**
 * What the address says about the machine.
 *
 * @param axes the cards installed
 * @param travel how far a stage goes from its reference point without nearing a switch
 * @param start where each stage stands at first, from its reference point
 * @param commandTime empty if it varies as the manual says
 */
record Hardware(int axes, int travel, int start, boolean brakes, Optional<Duration> commandTime) {
    static Hardware from(Options options) {
        int travel = options.whole("travel", 1, Command.COUNTER_MAX, Command.COUNTER_MAX);
        return new Hardware(
                options.whole("axes", 1, 6, 2),
                travel,
                options.whole("start", -Stage.OVERRUN, travel + Stage.OVERRUN, Math.min(4_000, travel)),
                options.flag("brakes", false),
                options.read("commandTime", Durations::parse));
    }
}
