package ${package}.driver.internal;

import java.util.Map;
import org.cellwright.driver.Settings;

/** One controller's configuration. */
record StageSettings(long homeSpeed) {
    static final Map<String, String> DESCRIPTIONS =
            Map.of("homeSpeed", "The speed of a reference run, in steps a second");

    private static final long DEFAULT_HOME_SPEED = 5_000;

    static StageSettings read(Settings settings) {
        return new StageSettings(
                settings.whole("homeSpeed", 1, Command.TOP_SPEED).orElse(DEFAULT_HOME_SPEED));
    }
}
