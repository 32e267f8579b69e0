package org.cellwright.driver.e10.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.marking.MarkContent;
import org.cellwright.api.text.Words;

/**
 * A checked value for a variable of a stored file.
 *
 * <p>The binary command takes text for a text variable and four bytes for an increment, and no query tells which a
 * variable is: {@code 0001} sent to an increment would mark 808464433. So unless the configuration declares it as text,
 * it is set with the text protocol's {@code SETVAR}, which serves both.
 */
final class FileVariable {
    private static final int LONGEST_VALUE = 127;

    private final String name;
    private final byte[] value;
    private final boolean declaredText;

    private FileVariable(String name, byte[] value, boolean declaredText) {
        this.name = name;
        this.value = value;
        this.declaredText = declaredText;
    }

    static List<FileVariable> of(MarkContent.File file, Set<String> textVariables, boolean expand) {
        Map<String, FileVariable> variables = new LinkedHashMap<>();
        file.variables().forEach((given, text) -> {
            String name = Names.variable(given);
            boolean declared = textVariables.contains(name);
            try {
                if (variables.put(name, new FileVariable(name, encode(text, declared, expand), declared)) != null) {
                    throw new CellwrightException(Reason.INVALID_INPUT, "is given twice");
                }
            } catch (CellwrightException refusal) {
                throw refusal.at("variable " + name);
            }
        });
        return List.copyOf(variables.values());
    }

    private static byte[] encode(String text, boolean declared, boolean expand) {
        byte[] bytes = Characters.encode(text, LONGEST_VALUE, expand);
        if (text.isEmpty()) {
            throw new CellwrightException(Reason.INVALID_INPUT, "the e10 takes no empty value");
        }
        if (!declared && !text.equals(text.strip())) {
            throw new CellwrightException(
                    Reason.INVALID_INPUT,
                    Words.quote(text) + " begins or ends with a space, which could be lost; remove it, or list the"
                            + " variable under textVariables in the device's configuration");
        }
        return bytes;
    }

    String name() {
        return name;
    }

    boolean isDeclaredText() {
        return declaredText;
    }

    Field asBinary() {
        return Code.SET_VARIABLE.with(new Bytes().ascii(name + "=").raw(value));
    }

    byte[] asText() {
        return new Bytes()
                .ascii("SETVAR " + name + " ")
                .raw(value)
                .ascii("\r\n")
                .toArray();
    }
}
