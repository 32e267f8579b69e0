package org.cellwright.simulator.laseraxis.internal;

import org.cellwright.kit.ManualHost;

/** The other end of the cable, on a manual clock. */
final class Host extends ManualHost {

    Host(String family, String options) {
        super(family.equals("laseraxis") ? new LaserAxisFamily() : new LaserFamily(), options);
    }

    /**
     * Plays words: frames, {@code +500} to wait that many ms, {@code !halt} for a fault. Gives the frames that came,
     * with a dot wherever the script has one.
     */
    String play(String script) {
        StringBuilder came = new StringBuilder();
        for (String word : script.split(" +", -1)) {
            switch (word.charAt(0)) {
                case '+' -> pass(Long.parseLong(word));
                case '!' -> fault(word.substring(1).replace(":", " "));
                case '.' -> came.append(".\r");
                default -> write(word + "\r");
            }
            came.append(read());
        }
        return came.toString().replace("\r", " ").strip();
    }
}
