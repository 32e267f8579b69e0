package org.cellwright.driver.e10.internal.protocol;

/** One command in a frame, or the answer to one: a code and its data. */
public final class Field {
    private final int code;
    private final byte[] data;

    public Field(int code, byte[] data) {
        this.code = code;
        this.data = data.clone();
    }

    public int code() {
        return code;
    }

    public byte[] data() {
        return data.clone();
    }

    /** An answer's one-byte return code, or -1 if it is something else. */
    public int returnCode() {
        return data.length == 1 ? data[0] & 0xFF : -1;
    }
}
