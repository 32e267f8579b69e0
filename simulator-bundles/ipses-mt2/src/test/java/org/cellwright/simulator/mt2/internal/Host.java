package org.cellwright.simulator.mt2.internal;

import java.util.stream.Collectors;
import org.cellwright.kit.ManualHost;

/** The other end of the cable, on a manual clock. */
final class Host extends ManualHost {

    Host(String options) {
        super(new Mt2Family(), options);
    }

    Mt2Simulator mt2() {
        return simulation.simulator(Mt2Simulator.class);
    }

    /** Plays words: commands, {@code +500} to wait that many ms, {@code !halt} for a fault. Gives the replies. */
    String play(String script) {
        for (String word : script.split(" +", -1)) {
            switch (word.charAt(0)) {
                case '+' -> pass(Long.parseLong(word));
                case '!' -> fault(word.substring(1).replace(":", " "));
                default -> write(word + "\r");
            }
        }
        pass(2);
        return read().lines().collect(Collectors.joining(" "));
    }
}
