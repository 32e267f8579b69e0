package org.cellwright.driver.e10.internal.actions;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.device.Action;
import org.cellwright.api.device.ValueType;
import org.cellwright.driver.DeviceAction;
import org.cellwright.driver.e10.internal.dialect.Dialect;
import org.cellwright.driver.e10.internal.dialect.Impact;
import org.cellwright.driver.e10.internal.dialog.Dialog;
import org.cellwright.driver.e10.internal.protocol.Command;
import org.cellwright.driver.e10.internal.protocol.Protocol;
import org.cellwright.driver.e10.internal.protocol.Verdict;

/**
 * Manual programming. Each command moves the head and may mark the part, so it is sent once.
 *
 * @param scribing whether the head scribes; empty if that is not known
 * @param longest how long the head may take for one command
 */
public record ManualActions(Dialog dialog, Dialect dialect, Supplier<Optional<Boolean>> scribing, Duration longest) {
    public static final Set<String> NAMES = Set.of("home", "impact", "impacts", "scribe");

    /** From 1 on, by the controller's sum of X 1, Y 2 and Z 4. */
    private static final List<String> MOTORS = List.of("x", "y", "xy", "z", "xz", "yz", "xyz");

    private static final ValueType POINTS = new ValueType.Text(30_000);
    private static final int USUAL_SPEED = 5;

    public List<DeviceAction> all() {
        Action.Argument speed =
                new Action.Argument("speed", "1 to 9; 5 unless given", new ValueType.Whole(1, 9), false);
        Action.Argument force = new Action.Argument("force", "1 to 9; 0 only moves", new ValueType.Whole(0, 9), true);
        return List.of(
                action(
                        "home",
                        "Sends some motors to their origin",
                        this::home,
                        new Action.Argument("motors", "All unless given", new ValueType.Choice(MOTORS), false)),
                action(
                        "impact",
                        "Strikes one dot",
                        given -> strike(
                                List.of(new Impact(
                                        number(given, "x", 0),
                                        number(given, "y", 0),
                                        number(given, "z", 0),
                                        number(given, "force", 0))),
                                given),
                        new Action.Argument("x", "Steps from home", Points.STEPS, true),
                        new Action.Argument("y", "Steps from home", Points.STEPS, true),
                        new Action.Argument("z", "Steps from home; 0 unless given", Points.STEPS, false),
                        force,
                        speed),
                action(
                        "impacts",
                        "Strikes several dots",
                        given -> strike(
                                Points.impacts(String.valueOf(given.get("points")), number(given, "force", 0)), given),
                        new Action.Argument("points", "Steps from home, like 100,200;150,200", POINTS, true),
                        force,
                        speed),
                action(
                        "scribe",
                        "Scribes strokes through points",
                        given -> send(Points.strokes(String.valueOf(given.get("path"))), true, given),
                        new Action.Argument("path", "Steps from home, like 0,0;100,0|0,50;100,50", POINTS, true),
                        speed));
    }

    private String home(Map<String, Object> given) {
        OptionalInt motors = given.containsKey("motors")
                ? OptionalInt.of(MOTORS.indexOf(String.valueOf(given.get("motors"))) + 1)
                : OptionalInt.empty();
        dialog.perform(dialect.home(motors), longest);
        return "at home";
    }

    /** With no force it only moves, which a scribing head can do too. */
    private String strike(List<Impact> points, Map<String, Object> given) {
        boolean onlyMoves = number(given, "force", 0) == 0;
        return send(points, onlyMoves && scribing.get().orElse(false), given);
    }

    private String send(List<Impact> points, boolean forScribe, Map<String, Object> given) {
        List<Command<Verdict>> commands = dialect.impacts(number(given, "speed", USUAL_SPEED), points, forScribe);
        commands.forEach(dialog::check);
        Optional<Boolean> known = scribing.get();
        // In binary, the 0 that spares a dot-peen head lowers a scribe, and the 1 that lifts a scribe strikes a dot.
        if (known.isEmpty() && commands.get(0).form() == Protocol.BINARY) {
            throw new CellwrightException(
                    Reason.MISCONFIGURED, "the kind of head is not known; set scribing = on or off in the .cfg");
        }
        if (known.isPresent() && known.get() != forScribe) {
            throw new CellwrightException(
                    Reason.UNSUPPORTED,
                    forScribe ? "this head strikes dots; use impacts" : "this head scribes; use scribe");
        }
        commands.forEach(command -> dialog.perform(command, longest));
        return "done";
    }

    private static int number(Map<String, Object> given, String name, long usual) {
        return ((Long) given.getOrDefault(name, usual)).intValue();
    }

    private static DeviceAction action(
            String name, String description, Function<Map<String, Object>, String> code, Action.Argument... arguments) {
        return new DeviceAction(new Action(name, description, List.of(arguments), true), code);
    }
}
