package org.cellwright.config.internal;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The configuration files of one folder, each as it was when it last stood still. It compares time stamps, because a
 * WatchService misses edits behind symbolic links and on mounted folders. Not thread-safe.
 */
final class Folder {
    /** How many further looks must find a changed or missing file the same before that counts. */
    static final int QUIET_LOOKS = 2;

    private static final int LARGEST_FILE = 256 * 1024;

    private record Stamp(
            FileTime modified, long size, @Nullable Object identity) {
        static final Stamp UNKNOWN = new Stamp(FileTime.fromMillis(0), -1, null);
        static final Stamp GONE = new Stamp(FileTime.fromMillis(0), -2, null);
    }

    private record Change(Stamp stamp, int quietLooks) {}

    private final Path path;
    private final CfgReader reader;
    private final Map<Path, Content> contents = new TreeMap<>();
    private final Map<Path, Stamp> taken = new HashMap<>();
    private Map<Path, Change> changes = Map.of();

    Folder(Path path, CfgReader reader) {
        this.path = path;
        this.reader = reader;
    }

    Map<Path, Content> contents() {
        return new TreeMap<>(contents);
    }

    /** Takes every file as it is now. */
    void takeAll() throws IOException {
        files().forEach(this::take);
    }

    /** Takes the files that have changed and come to rest. */
    void look() throws IOException {
        Map<Path, Change> unsettled = new HashMap<>();
        for (Path file : files()) {
            Stamp stamp = stamp(file);
            if (stamp.equals(taken.get(file))) {
                continue;
            }
            Change earlier = changes.get(file);
            int quiet = earlier != null && earlier.stamp().equals(stamp) ? earlier.quietLooks() + 1 : 0;
            if (quiet < QUIET_LOOKS) {
                unsettled.put(file, new Change(stamp, quiet));
            } else {
                take(file);
            }
        }
        changes = unsettled;
    }

    /** How many files it has. */
    int size() {
        return contents.size();
    }

    /** Whether a file has changed, and not yet come to rest. */
    boolean isUnsettled() {
        return !changes.isEmpty();
    }

    /** Takes one file, or its absence, as it is now. */
    void take(Path file) {
        Stamp stamp = stamp(file);
        taken.remove(file);
        if (stamp.equals(Stamp.GONE)) {
            contents.remove(file);
            return;
        }
        try {
            Content content = read(file);
            if (stamp.equals(stamp(file))) {
                contents.put(file, content);
                taken.put(file, stamp);
            }
        } catch (IOException e) {
            // Not noted as taken, so it is tried again: mending a permission changes no time stamp.
            contents.put(
                    file,
                    Content.unreadable("the file cannot be read ("
                            + e.getClass().getSimpleName() + "); let the server's user read it"));
        }
    }

    /** The files that are there, and those that were. */
    Set<Path> files() throws IOException {
        Set<Path> files = new TreeSet<>(contents.keySet());
        try (DirectoryStream<Path> listing =
                Files.newDirectoryStream(path, file -> FileName.of(file).isPresent())) {
            listing.forEach(files::add);
        } catch (DirectoryIteratorException e) {
            throw new IOException(e);
        }
        return files;
    }

    private Content read(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            return Content.unreadable("this is a folder or a link to nothing; it must be a text file");
        }
        return Files.size(file) > LARGEST_FILE
                ? Content.unreadable("the file is too large; at most " + LARGEST_FILE / 1024 + " KiB are allowed")
                : reader.read(Files.readAllBytes(file));
    }

    private static Stamp stamp(Path file) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            return new Stamp(attributes.lastModifiedTime(), attributes.size(), attributes.fileKey());
        } catch (IOException e) {
            return Files.notExists(file, LinkOption.NOFOLLOW_LINKS) ? Stamp.GONE : Stamp.UNKNOWN;
        }
    }
}
