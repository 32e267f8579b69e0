package org.cellwright.simulator.internal;

import java.time.Duration;
import org.cellwright.api.transport.SerialFormat;
import org.cellwright.simulator.Options;

/**
 * The options that every family has.
 *
 * @param byteTime simulated; zero without pacing
 */
record Timing(int speedup, Duration byteTime) {
    static Timing from(Options options) {
        return new Timing(
                options.whole("speedup", 1, 10_000, 1),
                options.read("baud", Options.between(300, 921_600))
                        .map(baud -> SerialFormat.plain(baud).timeFor(1))
                        .orElse(Duration.ZERO));
    }
}
