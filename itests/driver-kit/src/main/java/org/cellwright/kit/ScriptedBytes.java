package org.cellwright.kit;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import org.cellwright.driver.Incoming;

/** Bytes for a codec to read in a test. What is not in the script never comes. */
public final class ScriptedBytes implements Incoming {
    private final ByteBuffer bytes;

    public ScriptedBytes(byte[] script) {
        this.bytes = ByteBuffer.wrap(script.clone());
    }

    /** One byte for each character. */
    public ScriptedBytes(String script) {
        this(script.getBytes(StandardCharsets.ISO_8859_1));
    }

    public int remaining() {
        return bytes.remaining();
    }

    @Override
    public int next() {
        if (!bytes.hasRemaining()) {
            throw new BadReply("it is incomplete");
        }
        return bytes.get() & 0xFF;
    }

    @Override
    public int peek(Duration wait) {
        return bytes.hasRemaining() ? bytes.get(bytes.position()) & 0xFF : -1;
    }

    @Override
    public byte[] next(int count) {
        byte[] taken = new byte[count];
        for (int i = 0; i < count; i++) {
            taken[i] = (byte) next();
        }
        return taken;
    }

    @Override
    public void fetchAgain() {}

    @Override
    public void allow(Duration more) {}

    @Override
    public RuntimeException garbled(String what) {
        return new BadReply(what);
    }

    /** What a codec ends in when the bytes run out or make no sense. */
    public static final class BadReply extends RuntimeException {
        private static final long serialVersionUID = 1L;

        BadReply(String what) {
            super(what);
        }
    }
}
