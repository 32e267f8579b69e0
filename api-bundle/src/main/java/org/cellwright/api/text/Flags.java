package org.cellwright.api.text;

import java.util.Locale;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.osgi.annotation.versioning.ProviderType;

/** On and off as people type them. */
@ProviderType
public final class Flags {
    private Flags() {}

    /**
     * Reads on/off, true/false, yes/no or 1/0, in any letter case.
     *
     * @throws CellwrightException {@link Reason#INVALID_INPUT}
     */
    public static boolean parse(String text) {
        return switch (text.strip().toLowerCase(Locale.ROOT)) {
            case "on", "true", "yes", "1" -> true;
            case "off", "false", "no", "0" -> false;
            default ->
                throw new CellwrightException(Reason.INVALID_INPUT, Words.quote(text) + " is neither on nor off");
        };
    }

    public static String format(boolean value) {
        return value ? "on" : "off";
    }
}
