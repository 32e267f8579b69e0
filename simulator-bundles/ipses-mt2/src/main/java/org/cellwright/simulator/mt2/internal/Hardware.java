package org.cellwright.simulator.mt2.internal;

import java.time.Duration;
import org.cellwright.simulator.Options;

/** How the unit is set up, and how it behaves where the manual is silent. */
record Hardware(
        int start,
        int speed,
        boolean jumper,
        boolean errorAtZero,
        Ending ending,
        Duration replyTime,
        boolean junk,
        HomeBits homeBits,
        boolean readClears,
        boolean padded,
        boolean singleHash,
        boolean needsBoth,
        boolean independent,
        boolean setMakesKnown,
        boolean homingForgets,
        int microsteps) {
    static final int LOWEST = -1_289_999;
    static final int HIGHEST = 1_279_999;
    static final int SLOWEST = 35;
    static final int FASTEST = 1_000;

    enum Ending {
        CR,
        CRLF
    }

    /** What status bits 2 and 3 tell. */
    enum HomeBits {
        SWITCH,
        KNOWN
    }

    static Hardware from(Options options) {
        return new Hardware(
                options.whole("start", LOWEST, HIGHEST, 400),
                options.whole("speed", SLOWEST, FASTEST, 500),
                options.flag("jumper", false),
                options.flag("errorAtZero", false),
                options.read("ending", Options.oneOf(Ending.class)).orElse(Ending.CR),
                options.time("replyTime", Duration.ofMillis(2)),
                options.flag("junk", false),
                options.read("homeBits", Options.oneOf(HomeBits.class)).orElse(HomeBits.SWITCH),
                options.flag("readClears", true),
                options.flag("padded", false),
                options.flag("singleHash", false),
                options.flag("needsBoth", false),
                options.flag("independent", false),
                options.flag("setMakesKnown", true),
                options.flag("homingForgets", true),
                options.whole("microsteps", 1, 256, 1));
    }
}
