package org.cellwright.jobs.internal;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.jobs.internal.data.Row;

/**
 * A job's rows as the journal keeps them: their values and not their file, which a later version might read otherwise.
 * They are packed in blocks, of which one at a time is unpacked.
 */
final class StoredRows extends AbstractList<Row> {
    private static final int FORMAT = 1;
    private static final int BLOCK = 1000;

    private final int size;
    private final List<String> names;
    private final List<byte[]> blocks = new ArrayList<>();
    private int unpacked = -1;
    private List<Row> rows = List.of();

    StoredRows(byte[] bytes) {
        try (DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes))) {
            if (in.readInt() != FORMAT) {
                throw new IOException("a newer Cellwright has written them");
            }
            size = in.readInt();
            names = read(in, in.readInt());
            while (blocks.size() * BLOCK < size) {
                blocks.add(in.readNBytes(in.readInt()));
            }
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    static byte[] write(List<Row> rows) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(bytes)) {
            out.writeInt(FORMAT);
            out.writeInt(rows.size());
            out.writeInt(rows.get(0).names().size());
            write(out, rows.get(0).names());
            for (int from = 0; from < rows.size(); from += BLOCK) {
                byte[] block = pack(rows.subList(from, Math.min(from + BLOCK, rows.size())));
                out.writeInt(block.length);
                out.write(block);
            }
        } catch (IOException e) {
            throw new CellwrightException(Reason.STORAGE, "The job's rows cannot be stored: " + e);
        }
        return bytes.toByteArray();
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public synchronized Row get(int index) {
        if (Objects.checkIndex(index, size) / BLOCK != unpacked) {
            rows = unpack(blocks.get(index / BLOCK));
            unpacked = index / BLOCK;
        }
        return rows.get(index % BLOCK);
    }

    private static byte[] pack(List<Row> rows) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(new BufferedOutputStream(new GZIPOutputStream(bytes)))) {
            out.writeInt(rows.size());
            for (Row row : rows) {
                out.writeUTF(row.place());
                write(out, row.texts());
            }
        }
        return bytes.toByteArray();
    }

    private List<Row> unpack(byte[] block) {
        try (DataInputStream in =
                new DataInputStream(new BufferedInputStream(new GZIPInputStream(new ByteArrayInputStream(block))))) {
            List<Row> read = new ArrayList<>();
            for (int left = in.readInt(); left > 0; left--) {
                read.add(new Row(in.readUTF(), names, read(in, names.size())));
            }
            // The checksum is compared only at the end.
            if (in.read() >= 0) {
                throw new IOException("bytes follow the last row");
            }
            return read;
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    private static void write(DataOutputStream out, List<String> texts) throws IOException {
        for (String text : texts) {
            out.writeUTF(text);
        }
    }

    private static List<String> read(DataInputStream in, int count) throws IOException {
        List<String> texts = new ArrayList<>();
        while (texts.size() < count) {
            texts.add(in.readUTF());
        }
        return List.copyOf(texts);
    }

    private static CellwrightException unreadable(IOException cause) {
        return new CellwrightException(Reason.STORAGE, "The job's stored rows cannot be read: " + cause);
    }
}
