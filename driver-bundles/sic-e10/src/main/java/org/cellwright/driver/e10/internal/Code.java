package org.cellwright.driver.e10.internal;

/** The commands of the binary protocol. */
enum Code {
    LOAD_FILE('c'),
    SET_VARIABLE('7'),
    START('g'),
    RESET_ERROR('E'),
    NEW_FILE('f'),
    INSERT_LINE('l'),
    LINE_OPTION('a'),
    HOME('H'),
    SET_OUTPUT('Z'),
    GET_INPUTS('Y'),
    GET_MACHINE(0x81);

    private final int value;

    Code(int value) {
        this.value = value;
    }

    int value() {
        return value;
    }

    Field with(Bytes data) {
        return new Field(value, data.toArray());
    }

    Field alone() {
        return with(new Bytes());
    }
}
