package ${package}.driver.internal;

import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Every request of the controller. This is pure: values become bytes, and bytes values. */
final class Command {
    static final int AXES = 2;
    static final long FARTHEST = 999_999;
    static final long TOP_SPEED = 20_000;
    static final long FULL_CURRENT = 100;

    private Command() {}

    /** {@code ID=STAGE 1.0} gives the firmware's version. */
    static Request<String> identify() {
        return new Request<>("ID", answer -> part("STAGE (\\d+\\.\\d+)", answer));
    }

    static Request<StatusWord> status(int axis) {
        return new Request<>("ST " + axis, StatusWord::parse);
    }

    static Request<Verdict> move(int axis, long position, long speed) {
        return order("MV " + axis + " " + position + " " + speed);
    }

    static Request<Verdict> home(int axis, long speed) {
        return order("HM " + axis + " " + speed);
    }

    /** It has no reply. */
    static byte[] stop(int axis) {
        return line("SP " + axis);
    }

    /** {@code CU 1=50} is in percent. */
    static Request<Long> current(int axis) {
        return new Request<>(
                "CU " + axis, answer -> part("(100|\\d{1,2})", answer).map(Long::valueOf));
    }

    static Request<Verdict> setCurrent(int axis, long percent) {
        return order("CU " + axis + " " + percent);
    }

    static Request<Verdict> save() {
        return order("SV");
    }

    static byte[] line(String text) {
        return (text + "\r").getBytes(StandardCharsets.US_ASCII);
    }

    private static Request<Verdict> order(String text) {
        return new Request<>(text, Verdict::parse);
    }

    private static Optional<String> part(String regex, String answer) {
        Matcher form = Pattern.compile(regex).matcher(answer);
        return form.matches() ? Optional.of(form.group(1)) : Optional.empty();
    }
}
