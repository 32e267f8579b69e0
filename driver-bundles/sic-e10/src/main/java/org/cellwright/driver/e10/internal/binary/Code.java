package org.cellwright.driver.e10.internal.binary;

import org.cellwright.driver.e10.internal.protocol.Bytes;
import org.cellwright.driver.e10.internal.protocol.Field;

/** The commands of the binary protocol. */
public enum Code {
    LOAD_FILE('c'),
    SET_VARIABLE('7'),
    START('g'),
    RESET_ERROR('E'),
    NEW_FILE('f'),
    INSERT_LINE('l'),
    FILE_OPTION('o'),
    LINE_OPTION('a'),
    SAVE_FILE('e'),
    LIST_FILES('L'),
    PUT_FILE('G'),
    GET_FILE('S'),
    DELETE_FILE('D'),
    HOME('H'),
    IMPACT('P'),
    SET_OUTPUT('Z'),
    GET_INPUTS('Y'),
    RESTART('*'),
    SET_CLOCK('h'),
    PORT_SPEED('v'),
    SET_GLOBAL('8'),
    SET_GLOBAL_INCREMENT('9'),
    SET_SHIFT_INCREMENT('0'),
    GET_OPTION('1'),
    SET_OPTION('2'),
    DELETE_OPTION('3'),
    RELOAD(0x80),
    GET_MACHINE(0x81);

    private final int value;

    Code(int value) {
        this.value = value;
    }

    public int value() {
        return value;
    }

    public Field with(Bytes data) {
        return new Field(value, data.toArray());
    }

    public Field alone() {
        return with(new Bytes());
    }
}
