package org.cellwright.simulator.sms60.internal;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A command with its axis and value, each 0 if it has none. */
record Request(Command command, int axis, int value) {
    private static final Pattern FORM = Pattern.compile("(\\??[A-Z]+)(\\d)?(?:=([+-]?\\d{1,18}))?");

    static Request parse(String text, int axes) {
        Matcher form = FORM.matcher(text);
        if (!form.matches()) {
            throw new Refusal("is not a command");
        }
        String axis = form.group(2);
        String digits = form.group(3);
        Command command = Command.withSyntax(form.group(1) + (axis == null ? "" : "n") + (digits == null ? "" : "="))
                .orElseThrow(() -> new Refusal("is not a command"));
        int number = axis == null ? 0 : Integer.parseInt(axis);
        if (axis != null && (number < 1 || number > axes)) {
            throw new Refusal("names an axis that is not active");
        }
        long value = digits == null ? 0 : Long.parseLong(digits);
        boolean allowed = switch (command) {
            case JPLA -> text.matches("JPLA=[0-" + axes + "]{2}");
            case JDIR -> text.matches("JDIR=[01]{2}");
            default -> command.allows(value);
        };
        if (!allowed) {
            throw new Refusal("has a value out of range");
        }
        return new Request(command, number, (int) value);
    }
}
