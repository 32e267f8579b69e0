package org.cellwright.driver.sms60.internal;

import static org.cellwright.driver.sms60.internal.Activity.EFREE;
import static org.cellwright.driver.sms60.internal.Activity.GO;
import static org.cellwright.driver.sms60.internal.Activity.JON;
import static org.cellwright.driver.sms60.internal.Activity.REF;

import java.util.Arrays;

/** The commands, each with the activities during which the controller still hears it (section 3.2 of its manual). */
enum Command {
    STATUS("?ST", GO, EFREE, REF, JON),
    VERSION("?VD"),
    MOTION("?MOV", GO, EFREE, JON),
    SWITCHES("?SW", GO, EFREE, JON),
    REFERENCED("?RDNE", GO, EFREE, JON),
    REFERENCE_RESULT("?REF", GO, EFREE, REF),
    GET_COUNTER("?CNT", GO, EFREE, JON),
    SET_COUNTER("CNT"),
    GET_MODE("?MOD", GO),
    SET_MODE("MOD", GO),
    GET_TARGET("?SET", GO),
    SET_TARGET("SET", GO),
    GET_SPEED("?VEL"),
    SET_SPEED("VEL"),
    GET_APPROACH_SPEED("?LVEL"),
    START_ALL("GO"),
    START("GO", GO),
    REFERENCE_RUN("REF"),
    STOP_ALL("STP", GO, EFREE, JON),
    STOP("STP", GO, EFREE, REF, JON);

    private final String word;
    private final int heard;

    Command(String word, Activity... heardDuring) {
        this.word = word;
        this.heard = Arrays.stream(heardDuring).mapToInt(Command::bit).sum() | bit(Activity.IDLE);
    }

    private static int bit(Activity activity) {
        return switch (activity) {
            case IDLE -> 1;
            case GO -> 2;
            case EFREE -> 4;
            case REF -> 8;
            case JON -> 16;
        };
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

    Sentence on(int axis, long value) {
        return new Sentence(this, word + axis + "=" + value);
    }

    /** A command with its operands, without the closing CR. */
    record Sentence(Command command, String text) {}
}
