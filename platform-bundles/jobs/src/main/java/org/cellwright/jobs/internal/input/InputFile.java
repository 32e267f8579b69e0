package org.cellwright.jobs.internal.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.text.TextFiles;
import org.cellwright.api.text.Words;

/**
 * A text file, read once, so that a job is not affected by later edits.
 *
 * @param name without its folder
 * @param hash SHA-256 of its bytes
 */
public record InputFile(String name, String text, String hash) {
    public static InputFile read(Path path, int mostMegabytes) {
        String name = Words.visible(String.valueOf(path.getFileName()));
        int most = mostMegabytes << 20;
        try (InputStream in = Files.newInputStream(path)) {
            byte[] bytes = in.readNBytes(most + 1);
            if (bytes.length > most) {
                throw Problems.invalid(name + " is too large; the limit is " + mostMegabytes + " MB");
            }
            return of(name, bytes);
        } catch (IOException e) {
            throw new CellwrightException(Reason.STORAGE, name + " cannot be read: " + Words.visible(e.toString()));
        }
    }

    public static InputFile of(String name, byte[] bytes) {
        if (bytes.length > 3 && bytes[0] == 'P' && bytes[1] == 'K' && bytes[2] == 3) {
            throw Problems.invalid(name + " is a workbook or an archive, not text; save a list as CSV");
        }
        // DOS programs end a file with Ctrl-Z.
        String text = Problems.at(name, () -> TextFiles.decode(bytes)).replaceFirst("\\x1A\\s*\\z", "");
        try {
            return new InputFile(
                    name,
                    text.replaceAll("\r*\n|\r", "\n"),
                    HexFormat.of()
                            .formatHex(MessageDigest.getInstance("SHA-256").digest(bytes)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java has SHA-256", e);
        }
    }

    public String place(long line) {
        return name + " line " + line;
    }
}
