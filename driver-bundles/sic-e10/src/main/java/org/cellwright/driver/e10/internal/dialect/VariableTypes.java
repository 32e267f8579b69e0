package org.cellwright.driver.e10.internal.dialect;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.device.ValueType;
import org.cellwright.api.text.Words;
import org.cellwright.driver.Settings;
import org.cellwright.driver.e10.internal.protocol.Characters;
import org.cellwright.driver.e10.internal.protocol.Names;

/**
 * The variables whose type the configuration declares. The binary command takes text for a text variable and four bytes
 * for an increment, and no query tells which a variable is: {@code 0001} sent to an increment would mark 808464433.
 */
public record VariableTypes(Set<String> texts, Set<String> increments, Set<String> shiftIncrements) {
    private static final int LONGEST_VALUE = 127;
    private static final int SHIFTS = 10;
    private static final Pattern LIST = Pattern.compile("[,\\s]+");
    private static final Pattern SHIFT = Pattern.compile("(.+)\\.([0-9]+)");

    public static VariableTypes read(Settings settings) {
        Set<String> seen = new HashSet<>();
        return new VariableTypes(
                names(settings, "textVariables", seen),
                names(settings, "increments", seen),
                names(settings, "shiftIncrements", seen));
    }

    public List<FileVariable> check(Map<String, String> given, boolean expand) {
        Set<String> seen = new HashSet<>();
        List<FileVariable> variables = new ArrayList<>();
        given.forEach((key, value) -> {
            Matcher shift = SHIFT.matcher(key);
            boolean oneShift =
                    shift.matches() && shiftIncrements.contains(shift.group(1).toUpperCase(Locale.ROOT));
            String name = Names.variable(oneShift ? shift.group(1) : key);
            String shown = key.toUpperCase(Locale.ROOT);
            try {
                if (!seen.add(shown)) {
                    throw new CellwrightException(Reason.INVALID_INPUT, "is given twice");
                }
                variables.add(oneShift ? oneShift(name, shift.group(2), value) : variable(name, value, expand));
            } catch (CellwrightException refusal) {
                throw refusal.at("variable " + shown);
            }
        });
        return variables;
    }

    private FileVariable variable(String name, String value, boolean expand) {
        String text = Characters.checked(value, LONGEST_VALUE, expand);
        if (text.isEmpty()) {
            throw new CellwrightException(Reason.INVALID_INPUT, "the e10 takes no empty value");
        }
        if (increments.contains(name)) {
            return new FileVariable.Increment(name, count(text));
        }
        if (shiftIncrements.contains(name)) {
            List<Integer> counts =
                    LIST.splitAsStream(text).map(VariableTypes::count).toList();
            if (counts.size() != SHIFTS) {
                throw new CellwrightException(
                        Reason.INVALID_INPUT, "give the counts of all ten shifts, or set one as " + name + ".1");
            }
            return new FileVariable.AllShifts(name, counts);
        }
        if (texts.contains(name)) {
            return new FileVariable.Text(name, text);
        }
        if (!text.equals(text.strip())) {
            throw new CellwrightException(
                    Reason.INVALID_INPUT,
                    Words.quote(text) + " begins or ends with a space, which could be lost; remove it, or list the"
                            + " variable under textVariables in the .cfg");
        }
        return new FileVariable.Undeclared(name, text);
    }

    private static FileVariable oneShift(String name, String shift, String value) {
        return new FileVariable.OneShift(
                name, new ValueType.Whole(1, SHIFTS).convert(shift).intValue(), count(value));
    }

    private static int count(String text) {
        if (!text.matches("[0-9]{1,18}")) {
            throw new CellwrightException(
                    Reason.INVALID_INPUT, Words.quote(text) + " is not a count; an increment takes digits only");
        }
        return new ValueType.Whole(0, Integer.MAX_VALUE)
                .convert(Long.parseLong(text))
                .intValue();
    }

    private static Set<String> names(Settings settings, String key, Set<String> seen) {
        Set<String> names = settings.get(
                        key,
                        list -> LIST.splitAsStream(list).map(Names::variable).collect(Collectors.toSet()))
                .orElse(Set.of());
        names.stream()
                .filter(name -> !seen.add(name))
                .forEach(name -> settings.refuse(key, name + " is already declared with another type"));
        return names;
    }
}
