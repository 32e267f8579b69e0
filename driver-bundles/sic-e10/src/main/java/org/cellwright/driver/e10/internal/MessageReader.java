package org.cellwright.driver.e10.internal;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.cellwright.api.marking.MarkPhase;
import org.cellwright.driver.Incoming;
import org.jspecify.annotations.Nullable;

/** Splits what the controller sends into messages. Sizes decide, never delimiters: data can look like any control byte. */
final class MessageReader {
    /** Bytes that belong together follow each other within this, even through a USB or network converter. */
    private static final Duration GAP = Duration.ofMillis(150);

    private static final Duration BURST_GAP = Duration.ofMillis(10);
    private static final int LONGEST_LINE = 200;

    /** Whether replies end in a checksum. The manual does not say, so it is learned; null until then. */
    private @Nullable Boolean checksummed;

    void relearn() {
        checksummed = null;
    }

    Message read(Incoming in) {
        int first = in.next();
        return switch (first) {
            case Control.STX -> frame(in);
            case Control.EOT -> new Message.Cycle(MarkPhase.LAST_DOT);
            case Control.ENQ -> new Message.Cycle(MarkPhase.BACK_HOME);
            case 'P' -> new Message.Cycle(MarkPhase.PAUSED);
            case Control.CR -> new Message.StartButton();
            case Control.BS -> new Message.Rejection("a wrong checksum", true);
            case Control.HT -> new Message.Rejection("bad syntax", true);
            case Control.NAK ->
                in.peek(GAP) < 0
                        ? new Message.Rejection("bytes that did not arrive", false)
                        : new Message.Failure(MachineStatus.of(in.next(3)));
            default -> isPrintable(first) ? line(first, in) : noise("", in);
        };
    }

    private Message frame(Incoming in) {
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
        for (; code != Control.ETX; code = in.next()) {
            int size = in.next() << 8 | in.next();
            if (code < Control.EOT || size > Frame.LONGEST) {
                throw in.garbled("a damaged frame");
            }
            byte[] data = in.next(size);
            whole.octet(code).word(size).raw(data);
            answers.add(new Field(code, data));
            in.allow(Duration.ofMillis(4));
        }
        int sum = Frame.checksum(whole.octet(Control.ETX).toArray());
        if (checksummed == null) {
            checksummed = in.peek(GAP) == sum;
        }
        if (checksummed && in.next() != sum) {
            throw in.garbled("a wrong checksum");
        }
        return new Message.Reply(answers);
    }

    /** Stops at a gap, so that a stray character cannot swallow the end of a cycle that comes later. */
    private static Message line(int first, Incoming in) {
        StringBuilder text = new StringBuilder().append((char) first);
        while (text.length() < LONGEST_LINE && isPrintable(in.peek(GAP))) {
            text.append((char) in.next());
        }
        if (in.peek(GAP) == Control.CR) {
            in.next();
        }
        if (in.peek(GAP) != Control.LF) {
            return noise(text.toString(), in);
        }
        in.next();
        return new Message.Line(text.toString().strip());
    }

    /** What follows noise without a gap is no more to be trusted: the data of a damaged frame can look like a last dot. */
    private static Message noise(String soFar, Incoming in) {
        StringBuilder burst = new StringBuilder(soFar);
        while (burst.length() < LONGEST_LINE && in.peek(BURST_GAP) >= 0) {
            burst.append((char) in.next());
        }
        // Switching on often puts a stray byte before the first word.
        Message.Line text = new Message.Line(burst.toString().strip());
        return text.meansRestart() ? text : new Message.Noise();
    }

    private static boolean isPrintable(int value) {
        return value >= ' ' && value <= '~';
    }
}
