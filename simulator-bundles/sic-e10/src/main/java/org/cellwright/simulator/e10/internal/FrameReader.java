package org.cellwright.simulator.e10.internal;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds the end of one frame, byte by byte from its STX, and the commands in it if it is of V5. */
final class FrameReader {
    private static final int LONGEST = 40_000;
    private static final int BREAK_FORM = 0xFF;

    /** One command of a frame. */
    static final class Command {
        final int code;
        final ByteArrayOutputStream data = new ByteArrayOutputStream();

        Command(int code) {
            this.code = code;
        }
    }

    private enum Expect {
        STX,
        NUL_OR_VERSION,
        VERSION,
        CODE,
        SIZE_HIGH,
        SIZE_LOW,
        SIZED_DATA,
        BREAK_CODE,
        BROKEN_DATA,
        ETX,
        CHECKSUM,
        NOTHING
    }

    private final ByteArrayOutputStream raw = new ByteArrayOutputStream();
    private final List<Command> commands = new ArrayList<>();
    private Expect expect = Expect.STX;
    private @Nullable String flaw;
    private boolean checksummed = true;
    private boolean version4;
    private int size;
    private int breakCode;

    /** True once the frame is complete. */
    boolean take(byte next) {
        raw.write(next);
        expect = step(next & 0xFF);
        if (raw.size() > LONGEST) {
            flaw = "is longer than 40,000 bytes";
            expect = Expect.NOTHING;
        }
        return expect == Expect.NOTHING;
    }

    byte[] raw() {
        return raw.toByteArray();
    }

    List<Command> commands() {
        return commands;
    }

    boolean isVersion4() {
        return version4;
    }

    boolean isChecksummed() {
        return checksummed;
    }

    /** What is wrong with the frame's form. */
    Optional<String> flaw() {
        return Optional.ofNullable(flaw);
    }

    private Expect step(int value) {
        return switch (expect) {
            case STX -> Expect.NUL_OR_VERSION;
            case NUL_OR_VERSION -> {
                checksummed = value != Ascii.NUL;
                yield checksummed ? version(value) : Expect.VERSION;
            }
            case VERSION -> version(value);
            case CODE -> code(value);
            case SIZE_HIGH -> {
                size = value << 8;
                yield value == BREAK_FORM ? Expect.BREAK_CODE : Expect.SIZE_LOW;
            }
            case SIZE_LOW -> {
                size |= value;
                yield size == 0 ? Expect.CODE : Expect.SIZED_DATA;
            }
            case SIZED_DATA -> {
                data().write(value);
                yield data().size() == size ? Expect.CODE : Expect.SIZED_DATA;
            }
            case BREAK_CODE -> {
                breakCode = value;
                yield Expect.BROKEN_DATA;
            }
            case BROKEN_DATA -> {
                if (value != breakCode) {
                    data().write(value);
                }
                yield value == breakCode ? Expect.CODE : Expect.BROKEN_DATA;
            }
            case ETX -> skip(value);
            case CHECKSUM, NOTHING -> Expect.NOTHING;
        };
    }

    private Expect version(int value) {
        if (value == '5') {
            return Expect.CODE;
        }
        version4 = true;
        return skip(value);
    }

    private Expect code(int value) {
        if (value > Ascii.ETX) {
            commands.add(new Command(value));
            return Expect.SIZE_HIGH;
        }
        if (value != Ascii.ETX || commands.isEmpty()) {
            flaw = "has no command where one must begin";
        }
        return skip(value);
    }

    private Expect skip(int value) {
        if (value != Ascii.ETX) {
            return Expect.ETX;
        }
        return checksummed ? Expect.CHECKSUM : Expect.NOTHING;
    }

    private ByteArrayOutputStream data() {
        return commands.get(commands.size() - 1).data;
    }
}
