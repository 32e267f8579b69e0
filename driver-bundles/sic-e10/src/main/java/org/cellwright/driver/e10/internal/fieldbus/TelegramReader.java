package org.cellwright.driver.e10.internal.fieldbus;

import java.time.Duration;
import java.util.function.Function;
import org.cellwright.driver.Incoming;
import org.cellwright.driver.e10.internal.protocol.Characters;
import org.cellwright.driver.e10.internal.protocol.Control;
import org.cellwright.driver.e10.internal.protocol.Gaps;
import org.cellwright.driver.e10.internal.protocol.Message;
import org.cellwright.driver.e10.internal.text.TextReply;

/** Takes messages out of the telegrams that the board sends. */
public final class TelegramReader {
    private static final int HIGHEST_NUMBER = 8;

    /** What is still to come of the telegram being read. */
    private int left;

    public Message read(Incoming in, Function<Incoming, Message> reader) {
        if (left == 0 || in.peek(Duration.ZERO) == Telegrams.LAST) {
            int number = in.next();
            if (number > HIGHEST_NUMBER && number != Telegrams.LAST) {
                left = 0;
                return TextReply.noise(Character.toString(number), in);
            }
            left = Telegrams.PAYLOAD;
            // Only the last telegram of a string has an answer. Under another number it would be an old one.
            skip(in, number != Telegrams.LAST);
            if (left == 0) {
                return new Message.Filler();
            }
        }
        Message message;
        try {
            message = reader.apply(new Payload(in, Characters.isPrintable(in.peek(Duration.ZERO))));
        } catch (RuntimeException damaged) {
            skip(in, true);
            throw damaged;
        }
        skip(in, false);
        boolean bareNak =
                message instanceof Message.Failure failure && failure.status().isClear();
        return bareNak ? new Message.Rejection(Control.NAK) : message;
    }

    /** Takes the receipt for a telegram, if it comes next and within this time. */
    boolean takeReceipt(int number, Duration wait, Incoming in) {
        if (left > 0 || in.peek(wait) != number) {
            return false;
        }
        in.next();
        left = Telegrams.PAYLOAD;
        skip(in, true);
        return true;
    }

    /** Skips the padding, or all. A telegram that is not filled up ends at a gap. */
    private void skip(Incoming in, boolean all) {
        int remaining = left;
        left = 0;
        for (; remaining > 0; remaining--) {
            int next = in.peek(Gaps.WITHIN_MESSAGE);
            if (next < 0) {
                return;
            }
            if (next != 0 && !all) {
                break;
            }
            in.next();
        }
        left = remaining;
    }

    /** The rest of one telegram. A line of text that it cuts short gets its end back. */
    private final class Payload implements Incoming {
        private final Incoming in;
        private boolean lineOpen;

        Payload(Incoming in, boolean line) {
            this.in = in;
            this.lineOpen = line;
        }

        @Override
        public int next() {
            if (left == 0 && !lineOpen) {
                throw garbled("the answer is longer than a telegram");
            }
            if (left == 0) {
                lineOpen = false;
                return Control.LF;
            }
            left--;
            return in.next();
        }

        @Override
        public int peek(Duration wait) {
            if (left > 0) {
                return in.peek(wait);
            }
            return lineOpen ? Control.LF : -1;
        }

        @Override
        public byte[] next(int count) {
            byte[] bytes = new byte[count];
            for (int i = 0; i < count; i++) {
                bytes[i] = (byte) next();
            }
            return bytes;
        }

        @Override
        public void fetchAgain() {
            in.fetchAgain();
        }

        @Override
        public void allow(Duration more) {
            in.allow(more);
        }

        @Override
        public RuntimeException garbled(String what) {
            return in.garbled(what);
        }
    }
}
