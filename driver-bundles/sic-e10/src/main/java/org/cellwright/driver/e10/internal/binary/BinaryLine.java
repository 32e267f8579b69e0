package org.cellwright.driver.e10.internal.binary;

import java.util.ArrayList;
import java.util.List;
import org.cellwright.api.marking.StoredFile;
import org.cellwright.driver.e10.internal.layout.Attributes;
import org.cellwright.driver.e10.internal.layout.Content;
import org.cellwright.driver.e10.internal.layout.Font;
import org.cellwright.driver.e10.internal.layout.Line;
import org.cellwright.driver.e10.internal.protocol.Bytes;
import org.cellwright.driver.e10.internal.protocol.Control;
import org.cellwright.driver.e10.internal.protocol.Field;
import org.cellwright.driver.e10.internal.protocol.FileKinds;

/** One line of a layout in the binary protocol. */
final class BinaryLine {
    private static final int ATTRIBUTES = 1;
    private static final int INDEXER = 2;

    private BinaryLine() {}

    static Field insert(Line line) {
        Bytes data = new Bytes()
                .word(line.x())
                .word(line.y())
                .word(line.z())
                .word(line.width())
                .word(line.height())
                .octet(line.style().spacing())
                .octet(line.style().force())
                .octet(line.style().quality());
        return Code.INSERT_LINE.with(content(line, data));
    }

    /** They apply to the line just inserted. */
    static List<Field> options(Attributes shape) {
        int bits = (shape.angle() != 0 || shape.radius() != 0 ? 0x40 : 0)
                | (shape.centre() ? 0x20 : 0)
                | (shape.italic() != 0 ? 0x10 : 0)
                | mirror(shape.mirror())
                | shape.quarterTurns();
        List<Field> options = new ArrayList<>();
        if (bits != 0) {
            options.add(Code.LINE_OPTION.with(new Bytes()
                    .octet(ATTRIBUTES)
                    .octet(bits)
                    .word(shape.italic())
                    .word(shape.angle())
                    .word(shape.radius())));
        }
        shape.indexer()
                .ifPresent(on -> options.add(
                        Code.LINE_OPTION.with(new Bytes().octet(INDEXER).flag(on))));
        return options;
    }

    private static int mirror(Attributes.Mirror mirror) {
        return switch (mirror) {
            case NONE -> 0;
            case HORIZONTAL -> 0x04;
            case VERTICAL -> 0x08;
            case BOTH -> 0x0C;
        };
    }

    /** Adds the number of the line's kind, and what that kind carries. */
    private static Bytes content(Line line, Bytes data) {
        Content content = line.content();
        if (content instanceof Content.Text text) {
            Font font = line.style().fontOrUsual();
            return data.octet(0).octet(font.kind()).fileName(font.name()).text(text.text());
        }
        if (content instanceof Content.Logo logo) {
            return data.octet(1)
                    .octet(FileKinds.code(logo.vector() ? StoredFile.Kind.VECTOR_LOGO : StoredFile.Kind.DOT_LOGO))
                    .flag(logo.keepProportions())
                    .octet(Control.NUL)
                    .fileName(logo.name());
        }
        if (content instanceof Content.DataMatrix code) {
            return data.octet(2).octet(code.format().number()).text(code.text());
        }
        if (content instanceof Content.Serial serial) {
            return data.octet(3)
                    .flag(serial.hostPort())
                    .flag(serial.stopOnTimeout())
                    .word(serial.millis())
                    .octet(serial.send().length())
                    .octet(serial.expect().length())
                    .text(serial.send() + serial.expect());
        }
        if (content instanceof Content.Io io) {
            return data.octet(4)
                    .octet(io.output())
                    .flag(io.set())
                    .flag(io.restore())
                    .octet(io.input())
                    .flag(io.is())
                    .word(io.millis())
                    .flag(io.stopOnTimeout());
        }
        if (content instanceof Content.Rotation rotation) {
            return data.octet(6).flag(rotation.moveFirst());
        }
        if (content instanceof Content.AutoSense sense) {
            return data.octet(8)
                    .flag(sense.atFirstDot())
                    .octet(sense.standoff())
                    .word(sense.mostTravel());
        }
        return data.octet(content instanceof Content.Pause ? 5 : 7);
    }
}
