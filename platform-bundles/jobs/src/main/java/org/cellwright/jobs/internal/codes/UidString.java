package org.cellwright.jobs.internal.codes;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.cellwright.api.text.Words;
import org.cellwright.jobs.internal.codes.UidFormat.Qualifier;
import org.cellwright.jobs.internal.codes.UidFormat.Role;
import org.cellwright.jobs.internal.input.Problems;

/** The content of a MIL-STD-130 DataMatrix: elements in an ISO 15434 envelope that give exactly one identifier. */
public final class UidString {
    private static final String GS = "\u001D";
    private static final String HEADER = "[)>\u001E";
    private static final String TRAILER = "\u001E\u0004";
    private static final Pattern FORBIDDEN = Pattern.compile("[^A-Z0-9/-]");
    /** A CAGE code has no I and no O, except as the first letter of a NATO code. */
    private static final Pattern CAGE = Pattern.compile("[A-Z0-9][A-HJ-NP-Z0-9]{4}");

    private static final int LONGEST = 50;

    private final UidFormat format;
    private final Map<Qualifier, String> elements = new LinkedHashMap<>();
    private final String identifier;

    private UidString(UidFormat format, Map<String, String> given) {
        this.format = format;
        given.forEach((code, value) -> add(format.qualifier(code), value));
        this.identifier = derive();
        if (identifier.length() > LONGEST) {
            throw Problems.invalid("the unique item identifier " + identifier + " has " + identifier.length()
                    + " characters; the limit is " + LONGEST);
        }
    }

    /** From values by qualifier, such as 17V, 1P and S, in the map's order. */
    public static UidString of(UidFormat format, Map<String, String> elements) {
        return new UidString(format, elements);
    }

    /** The text of the DataMatrix. */
    public String message() {
        return elements.entrySet().stream()
                .map(element -> element.getKey().code() + format.gap() + element.getValue())
                .collect(Collectors.joining(GS, HEADER + format.indicator() + GS, TRAILER));
    }

    /** The unique item identifier (UII) that a reader derives, and that the registry holds. */
    String identifier() {
        return identifier;
    }

    private void add(Qualifier qualifier, String value) {
        if (format == UidFormat.APPLICATION_IDENTIFIERS) {
            ApplicationIdentifier.of(qualifier.code()).check(qualifier.code(), value);
        }
        String named = qualifier.code() + " is " + Words.quote(value);
        Matcher forbidden = FORBIDDEN.matcher(value);
        if (forbidden.find()) {
            throw Problems.invalid(
                    named + ", with " + Words.quote(forbidden.group()) + "; a UID allows A-Z, 0-9, - and /");
        }
        if (value.length() < qualifier.least() || value.length() > qualifier.most()) {
            throw Problems.invalid(named + "; it needs "
                    + (qualifier.least() == qualifier.most() ? "" : qualifier.least() + " to ") + qualifier.most()
                    + " characters");
        }
        if (qualifier.agency().equals("D") && !CAGE.matcher(value).lookingAt()) {
            throw Problems.invalid(named + "; a CAGE code is 5 letters or digits, with no I or O after the first");
        }
        if (qualifier.agency().equals("UN") && !value.matches("\\d+")) {
            throw Problems.invalid(named + "; a D-U-N-S number is 9 digits");
        }
        if (elements.put(qualifier, value) != null) {
            throw Problems.invalid(qualifier.code() + " is given twice; keep one");
        }
    }

    private String derive() {
        if (has(Role.WHOLE)) {
            only(Role.WHOLE, Role.SERIAL, Role.SERIAL_IN_PART);
            return one(Role.WHOLE, "whole identifier");
        }
        String enterprise = one(Role.ENTERPRISE, "enterprise");
        only(Role.SERIAL, Role.SERIAL_IN_PART);
        if (has(Role.SERIAL) || format == UidFormat.APPLICATION_IDENTIFIERS) {
            return enterprise + one(Role.SERIAL, "serial number");
        }
        String serial = one(Role.SERIAL_IN_PART, "serial number");
        return enterprise + one(Role.PART_OR_LOT, "part number or lot") + serial;
    }

    private boolean has(Role role) {
        return !inRoles(role).isEmpty();
    }

    private List<Qualifier> inRoles(Role... roles) {
        return elements.keySet().stream()
                .filter(qualifier -> List.of(roles).contains(qualifier.role()))
                .toList();
    }

    private void only(Role... roles) {
        List<Qualifier> found = inRoles(roles);
        if (found.size() > 1) {
            throw Problems.invalid(found.get(0).code() + " and " + found.get(1).code()
                    + " would give two different identifiers; keep one");
        }
    }

    private String one(Role role, String meaning) {
        only(role);
        return inRoles(role).stream()
                .map(qualifier -> qualifier.agency() + elements.get(qualifier))
                .findFirst()
                .orElseThrow(() -> Problems.invalid("the UID lacks its " + meaning + "; add " + format.codes(role)
                        + ", or give it in one element: " + format.codes(Role.WHOLE)));
    }
}
