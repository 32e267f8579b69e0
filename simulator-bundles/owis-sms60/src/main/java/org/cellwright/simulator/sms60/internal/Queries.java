package org.cellwright.simulator.sms60.internal;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** The answers to the commands that begin with a question mark. */
final class Queries {
    private static final String VERSION = "SMS 60 V.1.1 (C) 25.04.2002 OWIS GmbH Staufen";

    private Queries() {}

    /** Empty if the command is no query of the whole controller. */
    static Optional<String> ofController(Command command, ControllerSettings settings, Drives drives, Status status) {
        return Optional.ofNullable(
                switch (command) {
                    case GET_AXIS -> Integer.toString(settings.axis);
                    case GET_JPLA -> String.format(Locale.ROOT, "%02d", settings.jpla);
                    case GET_JDIR -> String.format(Locale.ROOT, "%02d", settings.jdir);
                    case GET_JVX -> Integer.toString(settings.jvx);
                    case GET_JVY -> Integer.toString(settings.jvy);
                    case GET_MOV ->
                        drives.active().stream().map(Queries::motion).collect(Collectors.joining());
                    case GET_REF -> status.readHoming();
                    case GET_ST -> status.read(drives.activity());
                    case GET_STP -> status.readStop();
                    case GET_TERM -> status.terminal ? "1" : "0";
                    case GET_VD -> VERSION;
                    default -> null;
                });
    }

    /** Empty if the command is no query of an axis. */
    static Optional<String> ofAxis(Command command, Axis axis, Status status) {
        AxisSettings settings = axis.settings;
        return Optional.ofNullable(
                switch (command) {
                    case GET_ACC -> Integer.toString(settings.acc);
                    case GET_CNT -> Integer.toString(axis.counter());
                    case GET_FVEL -> Integer.toString(settings.fvel);
                    case GET_HYST -> Long.toString(settings.hyst);
                    case GET_LM -> Integer.toString(settings.lm);
                    case GET_LS -> Integer.toString(settings.ls);
                    case GET_LVEL -> Integer.toString(settings.lvel);
                    case GET_MOD -> Integer.toString(settings.mod);
                    case GET_PCR -> Integer.toString(settings.pcr);
                    case GET_POS -> Integer.toString(axis.encoder());
                    case GET_RDNE -> axis.isReferenced() ? "1" : "0";
                    case GET_SET -> Integer.toString(settings.set);
                    case GET_SW -> switches(axis, status);
                    case GET_VACT -> Long.toString(Math.round(axis.stage.speed() / AxisSettings.SPEED_UNIT));
                    case GET_VEL -> Integer.toString(settings.vel);
                    default -> null;
                });
    }

    private static String motion(Axis axis) {
        return switch (axis.activity()) {
            case IDLE -> "0";
            case VGO -> "T";
            default -> "1";
        };
    }

    private static String switches(Axis axis, Status status) {
        boolean moving = axis.activity() != Activity.IDLE;
        return status.bits(
                List.of("MINS", "MAXS", "MIND", "MAXD", "MOV", "PCR", "TURN"),
                axis.isActive(Switch.MINSTOP),
                axis.isActive(Switch.MAXSTOP),
                axis.isActive(Switch.MINDEC),
                axis.isActive(Switch.MAXDEC),
                moving,
                !moving && axis.settings.pcr < 100,
                axis.activity() == Activity.VGO);
    }
}
