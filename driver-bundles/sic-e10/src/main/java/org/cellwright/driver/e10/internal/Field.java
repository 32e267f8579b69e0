package org.cellwright.driver.e10.internal;

/** One command in a frame, or the answer to one: a code and its data. */
final class Field {
    private final int code;
    private final byte[] data;

    Field(int code, byte[] data) {
        this.code = code;
        this.data = data.clone();
    }

    int code() {
        return code;
    }

    byte[] data() {
        return data.clone();
    }

    /** An answer's one-byte return code, or -1 if it is something else. */
    int returnCode() {
        return data.length == 1 ? data[0] & 0xFF : -1;
    }
}
