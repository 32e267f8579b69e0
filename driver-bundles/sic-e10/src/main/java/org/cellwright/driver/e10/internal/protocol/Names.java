package org.cellwright.driver.e10.internal.protocol;

import java.util.Locale;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.text.Words;

/** Names of files and variables. The controller knows them in capitals only. */
public final class Names {
    public static final int LONGEST_FILE = 11;
    private static final int LONGEST_VARIABLE = 20;

    private Names() {}

    public static String file(String name) {
        return checked("file", name, LONGEST_FILE);
    }

    public static String variable(String name) {
        return checked("variable", name, LONGEST_VARIABLE);
    }

    private static String checked(String what, String name, int longest) {
        if (name.isEmpty() || name.length() > longest || !name.chars().allMatch(c -> c > ' ' && c <= '~' && c != '=')) {
            throw new CellwrightException(
                    Reason.INVALID_INPUT,
                    Words.quote(name) + " is not the name of a " + what + "; it takes 1 to " + longest
                            + " ASCII characters, with no space and no =");
        }
        return name.toUpperCase(Locale.ROOT);
    }
}
