package org.cellwright.driver.e10.internal.files;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.cellwright.api.marking.StoredFile;
import org.cellwright.driver.e10.internal.binary.Code;
import org.cellwright.driver.e10.internal.binary.Frames;
import org.cellwright.driver.e10.internal.protocol.Bytes;
import org.cellwright.driver.e10.internal.protocol.Characters;
import org.cellwright.driver.e10.internal.protocol.Command;
import org.cellwright.driver.e10.internal.protocol.Control;
import org.cellwright.driver.e10.internal.protocol.Envelope;
import org.cellwright.driver.e10.internal.protocol.FileKinds;
import org.cellwright.driver.e10.internal.protocol.Names;
import org.cellwright.driver.e10.internal.protocol.Verdict;

/** The binary commands for stored files, and what their answers mean. */
public record FileCommands(Frames frames) {
    /** A name, a reserved byte and a kind. */
    private static final int HEADER = 13;

    /** A header, the size in two bytes, and four reserved ones. */
    private static final int ENTRY = 19;

    public Command<List<StoredFile>> list() {
        return frames.query(
                        "list of files",
                        Code.LIST_FILES.with(new Bytes().fileName("").octet(0)),
                        Envelope.LONGEST)
                .then(answer -> entries(answer.data()));
    }

    public Command<Verdict> put(String name, StoredFile.Kind kind, byte[] content) {
        return frames.order(
                "upload of " + name, Code.PUT_FILE.with(header(name, kind).raw(content)));
    }

    /** The answer is empty if there is no such file. */
    public Command<Optional<byte[]>> get(String name, StoredFile.Kind kind) {
        return frames.query("download of " + name, Code.GET_FILE.with(header(name, kind)), Envelope.LONGEST)
                .then(answer -> content(name, answer.data()));
    }

    private static Optional<Optional<byte[]>> content(String name, byte[] answer) {
        if (answer.length <= 1) {
            return Optional.of(Optional.empty());
        }
        return answer.length >= HEADER && name(answer, 0).equalsIgnoreCase(name)
                ? Optional.of(Optional.of(Arrays.copyOfRange(answer, HEADER, answer.length)))
                : Optional.empty();
    }

    private static Optional<List<StoredFile>> entries(byte[] answer) {
        if (answer.length % ENTRY != 0 && !Arrays.equals(answer, new byte[] {Control.BEL})) {
            return Optional.empty();
        }
        List<StoredFile> files = new ArrayList<>();
        for (int at = 0; at + ENTRY <= answer.length; at += ENTRY) {
            String name = name(answer, at);
            int size = Short.toUnsignedInt(ByteBuffer.wrap(answer).getShort(at + HEADER));
            FileKinds.of(answer[at + HEADER - 1]).ifPresent(kind -> files.add(new StoredFile(name, kind, size)));
        }
        return Optional.of(files);
    }

    private static String name(byte[] answer, int at) {
        return Characters.decode(answer, at, Names.LONGEST_FILE);
    }

    private static Bytes header(String name, StoredFile.Kind kind) {
        return new Bytes().fileName(name).octet(FileKinds.code(kind));
    }
}
