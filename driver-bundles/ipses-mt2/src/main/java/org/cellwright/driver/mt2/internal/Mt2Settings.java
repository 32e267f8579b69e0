package org.cellwright.driver.mt2.internal;

import java.util.Map;
import org.cellwright.driver.Settings;

/** One MT2's configuration: what its manual leaves open. */
record Mt2Settings(boolean singleMoves, boolean homeSwitches) {
    static final Map<String, String> DESCRIPTIONS = Map.of(
            "singleMoves", "Moves one axis by X or Y; if off, by P or D, which surely count half-steps",
            "homeSwitches", "Shows status bits 2 and 3 as the low limit switches, on or off");

    static Mt2Settings read(Settings settings) {
        return new Mt2Settings(
                settings.flag("singleMoves").orElse(true),
                settings.flag("homeSwitches").orElse(true));
    }
}
