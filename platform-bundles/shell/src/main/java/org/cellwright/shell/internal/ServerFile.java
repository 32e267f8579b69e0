package org.cellwright.shell.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.UUID;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.text.Words;

/** A file on the server that a command names. */
public record ServerFile(Path path) {
    private static final int LARGEST_MIB = 16;

    /** Content that is too large to hold. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    public static ServerFile of(String name) {
        try {
            return new ServerFile(Path.of(name).toAbsolutePath());
        } catch (InvalidPathException e) {
            throw new CellwrightException(Reason.INVALID_INPUT, Words.quote(name) + " is not a file name here");
        }
    }

    public byte[] read() {
        if (!Files.isRegularFile(path)) {
            throw new CellwrightException(Reason.NOT_FOUND, "The server has no file " + path);
        }
        try {
            if (Files.size(path) > LARGEST_MIB * 1024L * 1024) {
                throw new CellwrightException(
                        Reason.INVALID_INPUT, path + " is too large; at most " + LARGEST_MIB + " MiB are read");
            }
            return Files.readAllBytes(path);
        } catch (IOException e) {
            throw new CellwrightException(
                    Reason.STORAGE, path + " cannot be read; let the server's user read it (" + e + ")");
        }
    }

    /** Refuses early what {@link #write} would refuse, since fetching the content can take minutes. */
    public void checkWritable(boolean overwrite) {
        Path folder = path.getParent();
        if (folder == null || Files.isDirectory(path)) {
            throw new CellwrightException(Reason.INVALID_INPUT, path + " is a folder; name a file");
        } else if (!Files.isDirectory(folder)) {
            throw new CellwrightException(Reason.NOT_FOUND, "The server has no folder " + folder);
        } else if (!overwrite && Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
            throw exists();
        } else if (Files.exists(path) && !Files.isRegularFile(path)) {
            throw new CellwrightException(Reason.INVALID_INPUT, path + " is not an ordinary file; name another");
        }
    }

    public void write(byte[] content, boolean overwrite) {
        write(out -> out.write(content), overwrite);
    }

    /** The file appears whole or not at all, also after a power cut. */
    public void write(Content content, boolean overwrite) {
        Path draft = path.resolveSibling("." + UUID.randomUUID() + ".tmp");
        try {
            try {
                try (OutputStream out = Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW)) {
                    content.writeTo(out);
                }
                try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
                    channel.force(true);
                }
                if (overwrite) {
                    Files.move(draft, path, StandardCopyOption.ATOMIC_MOVE);
                } else {
                    // Within one folder this is a rename as well, but one that replaces nothing.
                    Files.move(draft, path);
                }
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (FileAlreadyExistsException e) {
            throw exists();
        } catch (IOException e) {
            throw new CellwrightException(Reason.STORAGE, path + " cannot be written; check its folder (" + e + ")");
        }
    }

    @Override
    public String toString() {
        return path.toString();
    }

    private CellwrightException exists() {
        return new CellwrightException(Reason.DUPLICATE, path + " exists; name a new file, or add --overwrite");
    }
}
