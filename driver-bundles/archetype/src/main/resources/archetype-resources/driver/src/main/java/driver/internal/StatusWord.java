package ${package}.driver.internal;

import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cellwright.api.motion.LimitSwitch;

/**
 * What the controller says of one axis.
 *
 * @param restarted it has been switched on since it was last identified
 */
record StatusWord(long position, boolean moving, boolean homed, Set<LimitSwitch> switches, boolean restarted) {
    private static final Pattern FORM = Pattern.compile("(-?\\d{1,7}),(M?H?[LU]?R?)");

    /** {@code 1500,MH} is a homed axis that is passing step 1,500. */
    static Optional<StatusWord> parse(String answer) {
        Matcher form = FORM.matcher(answer);
        if (!form.matches()) {
            return Optional.empty();
        }
        long position = Long.parseLong(form.group(1));
        String flags = form.group(2);
        return Optional.of(new StatusWord(
                position, flags.contains("M"), flags.contains("H"), switches(flags), flags.contains("R")));
    }

    private static Set<LimitSwitch> switches(String flags) {
        if (flags.contains("L")) {
            return Set.of(LimitSwitch.LOW);
        }
        return flags.contains("U") ? Set.of(LimitSwitch.HIGH) : Set.of();
    }
}
