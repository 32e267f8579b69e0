package org.cellwright.driver.mt2.internal;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The reply to {@code U}, such as {@code 01} or {@code 81,02}. Reading it clears the errors in the controller. */
record StatusWord(int bits, Set<ErrorBit> errors) {

    static final StatusWord NONE = new StatusWord(0, Set.of());

    private static final Pattern FORM = Pattern.compile("(\\p{XDigit}{2})(?: *, *(\\p{XDigit}{1,2}))?");
    private static final int ERROR = 0x80;

    /** The manual does not say what bits 5 and 6 mean, so they are only shown. */
    private static final List<String> NAMES =
            List.of("ready", "running", "X at home", "Y at home", "output on", "X status bit", "Y status bit", "error");

    static Optional<StatusWord> parse(String line) {
        Matcher form = FORM.matcher(line);
        if (!form.matches()) {
            return Optional.empty();
        }
        int bits = Integer.parseInt(form.group(1), 16);
        int code = form.group(2) == null ? 0 : Integer.parseInt(form.group(2), 16);
        // A code without the error bit is more likely a pair of positions.
        return code != 0 && (bits & ERROR) == 0
                ? Optional.empty()
                : Optional.of(new StatusWord(bits, ErrorBit.of(code)));
    }

    /** Both positions are known. */
    boolean ready() {
        return has(0);
    }

    /** Either axis runs. */
    boolean running() {
        return has(1);
    }

    boolean atHome(int axis) {
        return has(1 + axis);
    }

    boolean output() {
        return has(4);
    }

    List<ErrorBit> errors(Predicate<ErrorBit> kind) {
        return errors.stream().filter(kind).toList();
    }

    String words() {
        String set = IntStream.range(0, NAMES.size())
                .filter(this::has)
                .mapToObj(NAMES::get)
                .collect(Collectors.joining(", "));
        return (set.isEmpty() ? "no bit is set" : set) + (errors.isEmpty() ? "" : ": " + ErrorBit.words(errors));
    }

    private boolean has(int bit) {
        return (bits >> bit & 1) == 1;
    }
}
