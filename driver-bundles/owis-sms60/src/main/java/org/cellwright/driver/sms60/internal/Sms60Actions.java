package org.cellwright.driver.sms60.internal;

import java.time.Duration;
import java.util.List;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.device.Action;
import org.cellwright.api.device.ValueType;
import org.cellwright.api.text.Flags;
import org.cellwright.driver.DeviceAction;

/** What the controller can be told to do, besides moving an axis. */
record Sms60Actions(Dialog dialog, Axes axes) {
    private static final String FORCE = "force";
    /** Up to 4 s, which count from when the command has arrived and been processed. */
    private static final Duration START_UP = Duration.ofMillis(4300);

    List<DeviceAction> all() {
        Action.Argument force = new Action.Argument(
                FORCE, "on, to confirm that every setting is to be erased", new ValueType.Flag(), true);
        return List.of(
                DeviceAction.of(
                                "reset",
                                "Restarts the controller, which ends an emergency stop and costs the references",
                                this::reset)
                        .recovering(),
                new DeviceAction(
                        new Action(
                                "master-reset",
                                "Erases every setting in the controller; take a backup first",
                                List.of(force),
                                true),
                        arguments -> masterReset(Boolean.TRUE.equals(arguments.get(FORCE)))),
                DeviceAction.of(
                        "joystick-on",
                        "Hands the axes to the joystick, which knows no soft limits, until a stop",
                        () -> joystick(true)),
                DeviceAction.of("joystick-off", "Takes the axes back from the joystick", () -> joystick(false)),
                DeviceAction.of(
                        "lock-keyboard",
                        "Locks the front panel, whose menus would silence the interface",
                        () -> lockKeyboard(true)),
                DeviceAction.of("unlock-keyboard", "Frees the front panel", () -> lockKeyboard(false)));
    }

    /** The new number takes effect at a reset. */
    void setAxes(long count) {
        dialog.order(Command.SET_AXES.alone().to(count), axes::readStatus);
        reset();
    }

    private String reset() {
        List<Axis> powered = powerDown();
        dialog.act(List.of(Command.RESET.alone()));
        dialog.awaitStartUp(START_UP);
        axes.learn();
        // The manual does not say how the motors come up, and one left off would count steps that it does not make.
        axes.active().forEach(axis -> axis.setPower(powered.contains(axis) || axis.isPowered()));
        if (axes.readStatus().emergencyStop()) {
            throw new CellwrightException(
                    Reason.EMERGENCY_STOP, "the emergency stop is still pressed; turn it to release it");
        }
        return "restarted; home the axes";
    }

    private String masterReset(boolean force) {
        if (!force) {
            throw new CellwrightException(Reason.INVALID_INPUT, "this needs force=on: every setting is erased");
        }
        powerDown();
        dialog.act(List.of(Command.MASTER_RESET.alone()));
        dialog.awaitStartUp(START_UP);
        return "press C on the controller's front panel, restore its settings, and turn each axis.<n>.motor on";
    }

    /** A motor with a brake must be off before a reset. Which ones have a brake cannot be asked, so all go off. */
    private List<Axis> powerDown() {
        axes.readMotion(true);
        dialog.checkHeard(Command.RESET.alone());
        List<Axis> powered = axes.active().stream().filter(Axis::isPowered).toList();
        axes.active().forEach(axis -> axis.setPower(false));
        return powered;
    }

    private String joystick(boolean on) {
        String result = "the joystick is " + Flags.format(on);
        if (axes.readStatus().joystick() == on) {
            return result;
        }
        if (on) {
            axes.readMotion(true);
            axes.active().forEach(Axis::checkPowered);
        }
        dialog.act(List.of((on ? Command.JOYSTICK_ON : Command.JOYSTICK_OFF).alone()));
        if (axes.readStatus().joystick() != on) {
            throw new CellwrightException(
                    Reason.DEVICE_ERROR, "the controller did not turn its joystick " + Flags.format(on));
        }
        return result;
    }

    private String lockKeyboard(boolean lock) {
        dialog.order((lock ? Command.KEYBOARD_OFF : Command.KEYBOARD_ON).alone(), axes::readStatus);
        return "the front panel is " + (lock ? "locked" : "free");
    }
}
