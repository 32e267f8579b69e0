package org.cellwright.simulator.e10.internal;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cellwright.simulator.Bench;

/** The binary commands that list, take, give and delete stored files. */
final class Transfers {
    private final Memory memory;
    private final Bench bench;

    Transfers(Memory memory, Bench bench) {
        this.memory = memory;
        this.bench = bench;
    }

    byte[] list(Fields data) {
        FileKey pattern = FileKey.pattern(data);
        data.end();
        List<Map.Entry<FileKey, byte[]>> found = memory.find(pattern);
        ByteBuffer list = ByteBuffer.allocate(19 * found.size());
        found.forEach(file -> list.put(file.getKey().bytes())
                .putShort((short) file.getValue().length)
                .putInt(0));
        return list.array();
    }

    byte upload(Fields data) {
        FileKey key = FileKey.exact(data);
        byte[] contents = data.bytes("the contents", data.remaining());
        memory.store(key, contents);
        if (key.kind() == FileKey.DOT_LOGO && DotLogo.read(contents).isEmpty()) {
            bench.violation("The dot logo " + key.name() + " is not a width, a height and dots within them");
        }
        return Ascii.ACK;
    }

    /** The first file that matches, behind its name and kind. */
    Optional<byte[]> download(Fields data) {
        FileKey pattern = FileKey.pattern(data);
        data.end();
        return memory.find(pattern).stream()
                .findFirst()
                .map(file -> ByteBuffer.allocate(13 + file.getValue().length)
                        .put(file.getKey().bytes())
                        .put(file.getValue())
                        .array());
    }

    byte delete(Fields data) {
        FileKey key = FileKey.exact(data);
        data.end();
        return memory.delete(key) ? Ascii.ACK : Ascii.BEL;
    }
}
