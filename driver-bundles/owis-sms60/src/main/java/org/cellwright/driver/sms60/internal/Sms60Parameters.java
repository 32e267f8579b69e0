package org.cellwright.driver.sms60.internal;

import java.util.List;
import org.cellwright.api.device.Parameter;
import org.cellwright.api.device.ValueType;
import org.cellwright.driver.AxisUnits;
import org.cellwright.driver.DeviceParameter;

/** The controller's settings and readings, as parameters. */
record Sms60Parameters(Dialog dialog, Axes axes, Sms60Actions actions) {
    private static final String SWITCH_BITS = "the sum of 1 MINSTOP, 2 MAXSTOP, 4 MINDEC, 8 MAXDEC and 16 REF";
    private static final ValueType TEXT = new ValueType.Text(200);
    private static final ValueType FLAG = new ValueType.Flag();

    List<DeviceParameter> ofController() {
        return List.of(
                DeviceParameter.readOnly(
                        "firmware",
                        "The firmware's version",
                        TEXT,
                        "",
                        () -> dialog.ask(Command.VERSION.alone(), Replies::version)),
                DeviceParameter.setting(
                                "axes",
                                "The number of active axes. More than there are cards hangs the controller until its memory is erased",
                                new ValueType.Whole(1, Axes.MOST),
                                "",
                                () -> dialog.number(Command.GET_AXES.alone(), 1, Axes.MOST),
                                value -> actions.setAxes((Long) value))
                        .with(Parameter.Access.FORCED),
                flag(
                        "terminalMode",
                        "Replies in words rather than numbers",
                        Command.SET_TERMINAL.alone(),
                        Command.GET_TERMINAL.alone()),
                DeviceParameter.readOnly(
                        "lastStop",
                        "What the last stop ended. Reading clears it",
                        TEXT,
                        "",
                        () -> dialog.ask(Command.STOP_RESULT.alone(), StopResult::parse)),
                joystickAxis("joystick.x.axis", 0),
                joystickAxis("joystick.y.axis", 1),
                joystickSense("joystick.x.invert", 0),
                joystickSense("joystick.y.invert", 1),
                joystickSpeed("joystick.x.speed", Command.SET_JOYSTICK_SPEED_X, Command.GET_JOYSTICK_SPEED_X),
                joystickSpeed("joystick.y.speed", Command.SET_JOYSTICK_SPEED_Y, Command.GET_JOYSTICK_SPEED_Y));
    }

    List<DeviceParameter> ofAxis(int n, AxisUnits units) {
        Axis axis = axes.get(n);
        return List.of(
                speed(
                        units,
                        "speed",
                        "The speed of moves, unless the configuration or the move names another",
                        Command.SET_SPEED.on(n),
                        Command.GET_SPEED.on(n)),
                speed(
                        units,
                        "homeSpeed",
                        "The speed at which a reference run seeks its switch",
                        Command.SET_HOME_SPEED.on(n),
                        Command.GET_HOME_SPEED.on(n)),
                speed(
                        units,
                        "releaseSpeed",
                        "The speed at which it leaves a switch",
                        Command.SET_RELEASE_SPEED.on(n),
                        Command.GET_RELEASE_SPEED.on(n)),
                whole(
                        "acceleration",
                        "The steepness of its ramps; 1 to 20 suit most stages",
                        1,
                        Speed.TOP,
                        "",
                        Command.SET_ACCELERATION.on(n),
                        Command.GET_ACCELERATION.on(n)),
                whole(
                        "fittedSwitches",
                        "The switches that it has: " + SWITCH_BITS,
                        0,
                        31,
                        "",
                        Command.SET_FITTED_SWITCHES.on(n),
                        Command.GET_FITTED_SWITCHES.on(n)),
                whole(
                        "switchPolarity",
                        "The switches that close when hit: " + SWITCH_BITS,
                        0,
                        31,
                        "",
                        Command.SET_POLARITY.on(n),
                        Command.GET_POLARITY.on(n)),
                whole(
                        "holdingCurrent",
                        "The phase current at rest",
                        0,
                        100,
                        "%",
                        Command.SET_HOLDING_CURRENT.on(n),
                        Command.GET_HOLDING_CURRENT.on(n)),
                flag(
                        "absolute",
                        "Targets are positions, not distances. Each move from here turns this on",
                        Command.SET_MODE.on(n),
                        Command.GET_MODE.on(n)),
                whole(
                                "encoder",
                                "The encoder's counter, where one is fitted",
                                (long) Axis.POSITIONS.min(),
                                (long) Axis.POSITIONS.max(),
                                "counts",
                                Command.SET_ENCODER.on(n),
                                Command.GET_ENCODER.on(n))
                        .with(Parameter.Access.LIVE),
                DeviceParameter.setting(
                                "motor",
                                "The motor's power, as last set from here. Off costs the reference",
                                FLAG,
                                "",
                                axis::isPowered,
                                value -> axis.setPower((Boolean) value))
                        .with(Parameter.Access.LIVE),
                units.position(
                        "target",
                        "The last target, while the mode is absolute",
                        () -> dialog.number(Command.GET_TARGET.on(n))),
                units.velocity(
                        "velocity",
                        "The present velocity",
                        () -> Speed.toSteps(dialog.number(Command.VELOCITY.on(n), -Speed.TOP, Speed.TOP))),
                units.length(
                        "hysteresis",
                        "That of the reference switch, measured in the last reference run",
                        () -> dialog.number(Command.HYSTERESIS.on(n))));
    }

    private DeviceParameter speed(
            AxisUnits units, String name, String description, Command.Sentence set, Command.Sentence get) {
        return units.speed(
                name,
                description,
                Speed.RANGE,
                () -> dialog.speed(get),
                steps -> write(set, get, Speed.toUnits(steps)));
    }

    private DeviceParameter whole(
            String name,
            String description,
            long min,
            long max,
            String unit,
            Command.Sentence set,
            Command.Sentence get) {
        return DeviceParameter.setting(
                name,
                description,
                new ValueType.Whole(min, max),
                unit,
                () -> dialog.number(get, min, max),
                value -> write(set, get, (Long) value));
    }

    private DeviceParameter flag(String name, String description, Command.Sentence set, Command.Sentence get) {
        return DeviceParameter.setting(
                name,
                description,
                FLAG,
                "",
                () -> dialog.number(get, 0, 1) == 1,
                value -> write(set, get, (Boolean) value ? 1 : 0));
    }

    private DeviceParameter joystickSpeed(String name, Command set, Command get) {
        return DeviceParameter.setting(
                name,
                "The speed at full deflection",
                new ValueType.Decimal(Speed.RANGE),
                "step/s",
                () -> dialog.speed(get.alone()),
                value -> write(set.alone(), get.alone(), Speed.toUnits((Double) value)));
    }

    private DeviceParameter joystickAxis(String name, int place) {
        return DeviceParameter.setting(
                name,
                "The number of the axis that this direction of the joystick moves; 0 for none",
                new ValueType.Whole(0, axes.count() > 0 ? axes.count() : Axes.MOST),
                "",
                () -> digit(Command.GET_JOYSTICK_AXES, place),
                value -> setDigit(Command.SET_JOYSTICK_AXES, Command.GET_JOYSTICK_AXES, place, (Long) value));
    }

    private DeviceParameter joystickSense(String name, int place) {
        return DeviceParameter.setting(
                name,
                "Turns this direction of the joystick round",
                FLAG,
                "",
                () -> digit(Command.GET_JOYSTICK_SENSE, place) == 1,
                value -> setDigit(
                        Command.SET_JOYSTICK_SENSE, Command.GET_JOYSTICK_SENSE, place, (Boolean) value ? 1 : 0));
    }

    /** The joystick's settings come as two digits, X then Y: {@code 10}. */
    private long digit(Command get, int place) {
        long both = dialog.number(get.alone(), 0, 66);
        return place == 0 ? both / 10 : both % 10;
    }

    private void setDigit(Command set, Command get, int place, long digit) {
        long other = digit(get, 1 - place);
        dialog.change(set.alone(), get.alone(), place == 0 ? "" + digit + other : "" + other + digit);
    }

    private void write(Command.Sentence set, Command.Sentence get, long value) {
        dialog.checkHeard(set);
        if (set.command() == Command.SET_SPEED || set.command() == Command.SET_MODE) {
            axes.all().forEach(axis -> axis.setpoints().forget());
        }
        dialog.change(set, get, Long.toString(value));
    }
}
