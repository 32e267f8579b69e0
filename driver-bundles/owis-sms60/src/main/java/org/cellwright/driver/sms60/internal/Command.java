package org.cellwright.driver.sms60.internal;

import static org.cellwright.driver.sms60.internal.Activity.EFREE;
import static org.cellwright.driver.sms60.internal.Activity.GO;
import static org.cellwright.driver.sms60.internal.Activity.JON;
import static org.cellwright.driver.sms60.internal.Activity.REF;
import static org.cellwright.driver.sms60.internal.Activity.VGO;

import java.util.Arrays;
import java.util.List;

/**
 * The commands, each with the activities during which the controller still hears it (section 3.2 of its manual). That
 * table has no column for velocity mode, which is here treated like a move but for what starts an axis.
 */
enum Command {
    STATUS("?ST", GO, VGO, EFREE, REF, JON),
    VERSION("?VD"),
    MOTION("?MOV", GO, VGO, EFREE, JON),
    SWITCHES("?SW", GO, VGO, EFREE, JON),
    REFERENCED("?RDNE", GO, VGO, EFREE, JON),
    REFERENCE_RESULT("?REF", GO, VGO, EFREE, REF),
    STOP_RESULT("?STP", GO, VGO, EFREE, REF),
    HYSTERESIS("?HYST"),
    VELOCITY("?VACT", GO, VGO, EFREE, JON),

    GET_COUNTER("?CNT", GO, VGO, EFREE, JON),
    SET_COUNTER("CNT"),
    GET_ENCODER("?POS", GO, VGO, EFREE, JON),
    SET_ENCODER("POS", GO, VGO, EFREE, JON),
    GET_MODE("?MOD", GO, VGO),
    SET_MODE("MOD", GO, VGO),
    GET_TARGET("?SET", GO, VGO),
    SET_TARGET("SET", GO, VGO),
    GET_SPEED("?VEL"),
    SET_SPEED("VEL"),
    GET_HOME_SPEED("?LVEL"),
    SET_HOME_SPEED("LVEL"),
    GET_RELEASE_SPEED("?FVEL"),
    SET_RELEASE_SPEED("FVEL"),
    GET_ACCELERATION("?ACC"),
    SET_ACCELERATION("ACC"),
    GET_FITTED_SWITCHES("?LS"),
    SET_FITTED_SWITCHES("LS"),
    GET_POLARITY("?LM"),
    SET_POLARITY("LM"),
    GET_HOLDING_CURRENT("?PCR"),
    SET_HOLDING_CURRENT("PCR"),

    GET_AXES("?AXIS"),
    SET_AXES("AXIS"),
    GET_TERMINAL("?TERM"),
    SET_TERMINAL("TERM"),
    GET_JOYSTICK_AXES("?JPLA", JON),
    SET_JOYSTICK_AXES("JPLA"),
    GET_JOYSTICK_SENSE("?JDIR", JON),
    SET_JOYSTICK_SENSE("JDIR"),
    GET_JOYSTICK_SPEED_X("?JVX", JON),
    SET_JOYSTICK_SPEED_X("JVX"),
    GET_JOYSTICK_SPEED_Y("?JVY", JON),
    SET_JOYSTICK_SPEED_Y("JVY"),

    START_ALL("GO"),
    START("GO", GO),
    RUN("VGO", VGO),
    REFERENCE_RUN("REF"),
    FREE_SWITCH("EFREE"),
    STOP_ALL("STP", GO, VGO, EFREE, JON),
    STOP("STP", GO, VGO, EFREE, REF, JON),
    JOYSTICK_ON("JON"),
    JOYSTICK_OFF("JOFF", JON),
    MOTOR_ON("MON"),
    MOTOR_OFF("MOFF"),
    KEYBOARD_ON("KON"),
    KEYBOARD_OFF("KOFF"),
    RESET("RST"),
    MASTER_RESET("MRST");

    private final String word;
    private final int heard;

    Command(String word, Activity... heardDuring) {
        this.word = word;
        this.heard = Arrays.stream(heardDuring).mapToInt(Command::bit).sum() | bit(Activity.IDLE);
    }

    private static int bit(Activity activity) {
        return 1 << List.of(Activity.values()).indexOf(activity);
    }

    boolean isHeardDuring(Activity activity) {
        return (heard & bit(activity)) != 0;
    }

    Sentence alone() {
        return new Sentence(this, word);
    }

    Sentence on(int axis) {
        return new Sentence(this, word + axis);
    }

    /** A command with its operands, without the closing CR. */
    record Sentence(Command command, String text) {
        Sentence to(long value) {
            return to(Long.toString(value));
        }

        Sentence to(String value) {
            return new Sentence(command, text + "=" + value);
        }
    }
}
