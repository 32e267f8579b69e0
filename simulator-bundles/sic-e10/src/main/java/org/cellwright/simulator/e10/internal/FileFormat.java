package org.cellwright.simulator.e10.internal;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.zip.CRC32;

/**
 * A marking file as bytes, in the simulator's own format, as the manual gives none: a signature, the header, the lines,
 * the variables and a CRC-32. The name is no part of it, so a file can be uploaded under another.
 */
final class FileFormat {
    private static final int SIGNATURE = 0x4357_4531;

    private FileFormat() {}

    static byte[] write(MarkingFile file) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(bytes)) {
            MarkingFile.Header header = file.header();
            put(out, SIGNATURE, header.markingSpeed(), header.fastSpeed(), header.crossedZero());
            put(out, header.diameter(), header.comment(), file.lines().size());
            for (FileLine line : file.lines()) {
                FileLine.Attributes look = line.attributes();
                put(out, line.x(), line.y(), line.z(), line.width(), line.height());
                put(out, line.spacing(), line.force(), line.quality());
                putContent(out, line.content());
                put(out, look.flags(), look.italic(), look.angle(), look.radius(), line.indexed());
            }
            put(out, file.variables().size());
            for (Map.Entry<String, Variable> variable : new TreeMap<>(file.variables()).entrySet()) {
                put(out, variable.getKey());
                putVariable(out, variable.getValue());
            }
            put(out, crc(bytes.toByteArray(), bytes.size()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** Empty for any bytes that {@link #write} did not make. */
    static Optional<MarkingFile> read(String name, byte[] bytes) {
        int length = bytes.length - Integer.BYTES;
        if (length < Integer.BYTES || ByteBuffer.wrap(bytes).getInt(length) != crc(bytes, length)) {
            return Optional.empty();
        }
        try (DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes, 0, length))) {
            return in.readInt() == SIGNATURE ? Optional.of(file(name, in)) : Optional.empty();
        } catch (IOException cutShort) {
            return Optional.empty();
        }
    }

    private static MarkingFile file(String name, DataInputStream in) throws IOException {
        MarkingFile.Header header =
                new MarkingFile.Header(in.readInt(), in.readInt(), in.readBoolean(), in.readInt(), in.readUTF());
        List<FileLine> lines = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            lines.add(new FileLine(
                    in.readInt(),
                    in.readInt(),
                    in.readInt(),
                    in.readInt(),
                    in.readInt(),
                    in.readInt(),
                    in.readInt(),
                    in.readInt(),
                    content(in),
                    new FileLine.Attributes(in.readInt(), in.readInt(), in.readInt(), in.readInt()),
                    in.readBoolean()));
        }
        Map<String, Variable> variables = new HashMap<>();
        for (int left = in.readInt(); left > 0; left--) {
            variables.put(in.readUTF(), variable(in));
        }
        return new MarkingFile(name, header, lines, variables);
    }

    private static void putContent(DataOutputStream out, Content content) throws IOException {
        if (content instanceof Content.Text text) {
            put(out, 0, text.fontKind(), text.font(), text.text());
        } else if (content instanceof Content.Logo logo) {
            put(out, 1, logo.vector(), logo.keepsProportion(), logo.name());
        } else if (content instanceof Content.DataMatrix code) {
            put(out, 2, code.format(), code.text());
        } else if (content instanceof Content.Rs232 talk) {
            put(out, 3, talk.hostPort(), talk.stopsOnTimeout(), talk.timeout(), talk.send(), talk.response());
        } else if (content instanceof Content.Io io) {
            put(out, 4, io.output(), io.value(), io.restores(), io.input(), io.awaited());
            put(out, io.delay(), io.stopsOnTimeout());
        } else if (content instanceof Content.Rotation rotation) {
            put(out, 6, rotation.movesFirst());
        } else if (content instanceof Content.AutoZ sensing) {
            put(out, 8, sensing.atFirstDot(), sensing.distance(), sensing.maxTravel());
        } else {
            put(out, content instanceof Content.Pause ? 5 : 7);
        }
    }

    private static Content content(DataInputStream in) throws IOException {
        return switch (in.readInt()) {
            case 0 -> new Content.Text(in.readInt(), in.readUTF(), in.readUTF());
            case 1 -> new Content.Logo(in.readBoolean(), in.readBoolean(), in.readUTF());
            case 2 -> new Content.DataMatrix(in.readInt(), in.readUTF());
            case 3 -> new Content.Rs232(in.readBoolean(), in.readBoolean(), time(in), in.readUTF(), in.readUTF());
            case 4 ->
                new Content.Io(
                        in.readInt(),
                        in.readBoolean(),
                        in.readBoolean(),
                        in.readInt(),
                        in.readBoolean(),
                        time(in),
                        in.readBoolean());
            case 5 -> new Content.Pause();
            case 6 -> new Content.Rotation(in.readBoolean());
            case 7 -> new Content.MoveZ();
            case 8 -> new Content.AutoZ(in.readBoolean(), in.readInt(), in.readInt());
            default -> throw new IOException("No such kind of line");
        };
    }

    private static void putVariable(DataOutputStream out, Variable variable) throws IOException {
        if (variable instanceof Variable.Increment counter) {
            put(out, 1, counter.value(), counter.digits());
        } else if (variable instanceof Variable.ShiftIncrement counters) {
            put(out, 2);
            put(out, counters.values().toArray());
            put(out, counters.digits());
        } else {
            put(out, 0, variable.shown());
        }
    }

    private static Variable variable(DataInputStream in) throws IOException {
        return switch (in.readInt()) {
            case 0 -> new Variable.Text(in.readUTF());
            case 1 -> new Variable.Increment(in.readInt(), in.readInt());
            case 2 -> {
                List<Integer> values = new ArrayList<>();
                while (values.size() < Variable.ShiftIncrement.SHIFTS) {
                    values.add(in.readInt());
                }
                yield new Variable.ShiftIncrement(values, in.readInt());
            }
            default -> throw new IOException("No such kind of variable");
        };
    }

    private static void put(DataOutputStream out, Object... fields) throws IOException {
        for (Object field : fields) {
            if (field instanceof Integer number) {
                out.writeInt(number);
            } else if (field instanceof Boolean flag) {
                out.writeBoolean(flag);
            } else if (field instanceof Duration time) {
                out.writeInt((int) time.toMillis());
            } else {
                out.writeUTF((String) field);
            }
        }
    }

    private static Duration time(DataInputStream in) throws IOException {
        return Duration.ofMillis(in.readInt());
    }

    private static int crc(byte[] bytes, int length) {
        CRC32 crc = new CRC32();
        crc.update(bytes, 0, length);
        return (int) crc.getValue();
    }
}
