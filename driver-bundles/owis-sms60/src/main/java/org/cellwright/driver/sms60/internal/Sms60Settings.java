package org.cellwright.driver.sms60.internal;

import java.util.Map;
import org.cellwright.driver.Settings;

/** One SMS 60's configuration. */
record Sms60Settings(boolean checkTargetFirst) {
    static final Map<String, String> DESCRIPTIONS =
            Map.of("checkTargetFirst", "Reads every target back before its start, which takes 65 ms a move");

    static Sms60Settings read(Settings settings) {
        return new Sms60Settings(settings.flag("checkTargetFirst").orElse(false));
    }
}
