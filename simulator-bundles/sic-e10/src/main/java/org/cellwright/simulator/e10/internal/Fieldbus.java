package org.cellwright.simulator.e10.internal;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.cellwright.api.Subscription;
import org.cellwright.simulator.Bench;
import org.cellwright.simulator.SimClock;

/**
 * A fieldbus board between the cable and the controller, to which it is the bench. It joins the host's 16-byte
 * telegrams into strings, and puts all that the controller sends into telegrams numbered FF.
 */
final class Fieldbus implements Bench {
    private static final int SIZE = 16;
    private static final int MOST = 8;
    private static final int LAST = 0xFF;

    private final Bench cable;
    private final ByteBuffer arriving = ByteBuffer.allocate(SIZE);
    private final ByteArrayOutputStream string = new ByteArrayOutputStream();
    private byte[] previous = new byte[SIZE];
    private Subscription timeout = () -> {};

    /** After a flaw, the rest of that string must not pass for a string of its own. */
    private boolean spoiled;

    Fieldbus(Bench cable) {
        this.cable = cable;
    }

    void receive(byte[] bytes, Consumer<byte[]> controller) {
        timeout.close();
        for (byte next : bytes) {
            if (!arriving.put(next).hasRemaining()) {
                arriving.clear();
                take(arriving.array().clone(), controller);
            }
        }
        if (arriving.position() > 0 || string.size() > 0 || spoiled) {
            timeout = clock().afterReal(HostPort.FRAME_TIMEOUT, () -> {
                if (!spoiled) {
                    violation("A telegram, or a string of telegrams, was left unfinished");
                }
                arriving.clear();
                string.reset();
                spoiled = false;
            });
        }
    }

    @Override
    public SimClock clock() {
        return cable.clock();
    }

    @Override
    public boolean hears(byte[] request) {
        return cable.hears(request);
    }

    @Override
    public void reply(byte[] request, byte[] reply) {
        cable.reply(request, telegram(LAST, reply));
    }

    @Override
    public void violation(String what) {
        cable.violation(what);
    }

    @Override
    public List<String> violations() {
        return cable.violations();
    }

    private void take(byte[] telegram, Consumer<byte[]> controller) {
        boolean repeated = Arrays.equals(telegram, previous);
        previous = telegram;
        if (Arrays.equals(telegram, new byte[SIZE])) {
            return;
        }
        if (repeated) {
            violation("A telegram was not seen, as it is the same as the one before and no null telegram came between");
            return;
        }
        int number = telegram[0] & 0xFF;
        checkOrder(number);
        if (!spoiled) {
            string.write(telegram, 1, SIZE - 1);
        }
        if (number != LAST) {
            cable.send(telegram(number, new byte[0]));
        } else if (spoiled) {
            spoiled = false;
            send(new byte[] {Ascii.HT});
        } else {
            byte[] whole = withoutFilling(string.toByteArray());
            string.reset();
            controller.accept(whole);
        }
    }

    private void checkOrder(int number) {
        int expected = string.size() / (SIZE - 1) + 1;
        boolean inOrder = number == LAST || (number == expected && number < MOST);
        if (!inOrder) {
            if (!spoiled) {
                violation(
                        number == expected
                                ? "A string has more than 8 telegrams"
                                : String.format("Telegram %02X came in place of %02X or FF", number, expected));
            }
            string.reset();
        }
        spoiled = number != 1 && (spoiled || !inOrder);
    }

    /** Drops the zeros at the end, but for one that is a frame's checksum. */
    private static byte[] withoutFilling(byte[] bytes) {
        int length = 0;
        FrameReader frame = null;
        for (int i = 0; i < bytes.length; i++) {
            if (frame == null && bytes[i] == Ascii.STX) {
                frame = new FrameReader();
            }
            if (frame != null && frame.take(bytes[i])) {
                frame = null;
                length = i + 1;
            } else if (bytes[i] != 0) {
                length = i + 1;
            }
        }
        return Arrays.copyOf(bytes, length);
    }

    private static byte[] telegram(int number, byte[] data) {
        return ByteBuffer.allocate(SIZE)
                .put((byte) number)
                .put(data, 0, Math.min(data.length, SIZE - 1))
                .array();
    }
}
