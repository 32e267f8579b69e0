package org.cellwright.jobs.internal.data;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.text.Words;
import org.cellwright.jobs.internal.input.Problems;
import org.cellwright.jobs.internal.recipe.Variable;

/** A list of parts, read once, so that a job is not affected by later edits. Its content tells its kind, not its name. */
public final class DataFile {
    static final int MOST_MEGABYTES = 100;
    static final int MOST_BYTES = MOST_MEGABYTES << 20;

    private static final byte[] ZIP = HexFormat.of().parseHex("504b0304");
    private static final byte[] COMPOUND_FILE = HexFormat.of().parseHex("d0cf11e0a1b11ae1");

    private final String name;
    private final byte[] bytes;

    DataFile(String name, byte[] bytes) {
        this.name = name;
        this.bytes = bytes;
    }

    public static DataFile of(String name, ByteBuffer content) {
        checkSize(Words.visible(name), content.remaining());
        byte[] bytes = new byte[content.remaining()];
        content.duplicate().get(bytes);
        return new DataFile(Words.visible(name), bytes);
    }

    private static void checkSize(String name, long size) {
        if (size > MOST_BYTES) {
            throw Problems.invalid(name + " is too large; the limit is " + MOST_MEGABYTES + " MB");
        }
    }

    public static DataFile read(Path path) {
        String name = Words.visible(String.valueOf(path.getFileName()));
        try (InputStream in = Files.newInputStream(path)) {
            long size = Files.size(path);
            checkSize(name, size);
            byte[] bytes = new byte[(int) size];
            if (in.readNBytes(bytes, 0, bytes.length) < size || in.read() >= 0) {
                throw new CellwrightException(Reason.STORAGE, name + " is being written; try again when it is saved");
            }
            return new DataFile(name, bytes);
        } catch (IOException e) {
            throw new CellwrightException(Reason.STORAGE, name + " cannot be read: " + Words.visible(e.toString()));
        }
    }

    /** Without its folder. */
    public String name() {
        return name;
    }

    /** SHA-256 of its bytes. */
    public String hash() {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java has SHA-256", e);
        }
    }

    Table open(List<Variable> variables) {
        if (beginsWith(COMPOUND_FILE)) {
            throw Problems.invalid(name + " is an Excel 97-2003 workbook (.xls) or has a password;"
                    + " save it as .xlsx without a password, or as CSV");
        }
        return beginsWith(ZIP)
                ? XlsxTable.open(name, bytes, variables)
                : new CsvTable(new CsvText(name, bytes), variables);
    }

    private boolean beginsWith(byte[] signature) {
        return Arrays.equals(Arrays.copyOf(bytes, signature.length), signature);
    }
}
