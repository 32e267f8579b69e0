package org.cellwright.simulator.gcode4.internal;

import java.util.HexFormat;
import org.cellwright.kit.ManualHost;

/** The other end of the cable, on a manual clock. */
final class Host extends ManualHost {

    Host(String options) {
        super(new Gcode4Family(), options);
    }

    Gcode4Simulator boards() {
        return simulation.simulator(Gcode4Simulator.class);
    }

    /** Sends bytes in hex, and gives what has come back since the last look. */
    String ask(String hex) {
        put(HexFormat.ofDelimiter(" ").parseHex(hex));
        return after(0);
    }

    String after(long millis) {
        pass(millis);
        return HexFormat.ofDelimiter(" ").withUpperCase().formatHex(take());
    }
}
