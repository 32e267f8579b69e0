package org.cellwright.simulator.e10.internal;

import java.nio.ByteBuffer;
import java.util.Comparator;

/** What tells stored files apart: a logo and a marking file may share a name. */
record FileKey(String name, int kind) {
    static final int ANY = 0;
    static final int MARKING = 2;
    static final int DOT_LOGO = 4;
    static final int VECTOR_LOGO = 5;
    static final Comparator<FileKey> ORDER = Comparator.comparing(FileKey::name).thenComparingInt(FileKey::kind);

    static FileKey logo(String name, boolean vector) {
        return new FileKey(name, vector ? VECTOR_LOGO : DOT_LOGO);
    }

    /** One file. */
    static FileKey exact(String name, int kind) {
        if (name.isEmpty() || (kind != MARKING && kind != DOT_LOGO && kind != VECTOR_LOGO)) {
            throw new BadData("a file needs a name and the kind 2, 4 or 5");
        }
        return new FileKey(name, kind);
    }

    /** A search, in which an empty name and the kind 0 stand for any. */
    static FileKey pattern(Fields data) {
        String name = data.paddedName("the file name", 0);
        int kind = data.oneByte("the kind of file", ANY, VECTOR_LOGO);
        if (kind == 1 || kind == 3) {
            throw new BadData("there is no kind of file " + kind);
        }
        return new FileKey(name, kind);
    }

    static FileKey exact(Fields data) {
        FileKey key = pattern(data);
        return exact(key.name(), key.kind());
    }

    boolean matches(FileKey file) {
        return (name.isEmpty() || name.equals(file.name())) && (kind == ANY || kind == file.kind());
    }

    byte[] bytes() {
        return ByteBuffer.allocate(13)
                .put(Fields.padded(name, 12))
                .put((byte) kind)
                .array();
    }
}
