package org.cellwright.driver.e10.internal.binary;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.cellwright.driver.Incoming;
import org.cellwright.driver.e10.internal.protocol.Bytes;
import org.cellwright.driver.e10.internal.protocol.Control;
import org.cellwright.driver.e10.internal.protocol.Envelope;
import org.cellwright.driver.e10.internal.protocol.Field;
import org.cellwright.driver.e10.internal.protocol.Gaps;
import org.cellwright.driver.e10.internal.protocol.Message;
import org.jspecify.annotations.Nullable;

/** Reads the binary protocol's replies. Sizes decide, never delimiters: data can look like any control byte. */
public final class FrameReader {
    private static final int PIECE = 256;

    /** Whether replies end in a checksum. The manual does not say, so it is learned; null until then. */
    private @Nullable Boolean checksummed;

    public void relearn() {
        checksummed = null;
    }

    /**
     * Reads what follows STX.
     *
     * @param progress hears the fraction of an answer's data that has come
     */
    public Message.Reply read(Incoming in, DoubleConsumer progress) {
        Bytes whole = new Bytes().octet(Control.STX);
        int code = in.next();
        // The manual shows replies both with and without the request's "NUL 5".
        if (code == Control.NUL) {
            whole.octet(code);
            code = in.next();
        }
        if (code == Control.VERSION) {
            whole.octet(code);
            code = in.next();
        }
        List<Field> answers = new ArrayList<>();
        while (code != Control.ETX) {
            if (code < Control.EOT) {
                throw in.garbled("a damaged frame");
            }
            byte[] data = data(in, progress);
            whole.octet(code).word(data.length).raw(data);
            answers.add(new Field(code, data));
            boolean noFile = code == Code.GET_FILE.value() && data.length == 0;
            in.allow(Duration.ofMillis(4));
            code = in.next();
            // The manual prints "no such file" as a size of zero and one byte more.
            if (noFile && (code == 1 || code == Control.BEL)) {
                whole.octet(code);
                code = in.next();
            }
        }
        checkSum(Envelope.checksum(whole.octet(Control.ETX).toArray()), in);
        return new Message.Reply(answers);
    }

    private static byte[] data(Incoming in, DoubleConsumer progress) {
        int size = in.next() << 8 | in.next();
        if (size > Envelope.LONGEST) {
            throw in.garbled("a damaged frame");
        }
        Bytes data = new Bytes();
        for (int read = 0; read < size; read += PIECE) {
            progress.accept((double) read / size);
            data.raw(in.next(Math.min(PIECE, size - read)));
        }
        return data.toArray();
    }

    private void checkSum(int sum, Incoming in) {
        boolean follows = checksummed != null ? checksummed : in.peek(Gaps.WITHIN_MESSAGE) == sum;
        if (follows && in.next() != sum) {
            throw in.garbled("a wrong checksum");
        }
        // A zero may be a fieldbus telegram's padding, and teaches nothing.
        if (sum != 0) {
            checksummed = follows;
        }
    }
}
