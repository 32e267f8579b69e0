package org.cellwright.journal.internal;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.UUID;

/** The journal's files in a server's {@code store/}. */
record StoreFolder(Path folder) {
    static StoreFolder in(Path base) {
        return new StoreFolder(base.resolve("store").toAbsolutePath().normalize());
    }

    Path spool() {
        return folder.resolve("journal-spool.db");
    }

    /** The SQLite journal that this server used last. It need not exist. */
    Path journal() throws IOException {
        return Files.exists(journalNote())
                ? Path.of(Files.readString(journalNote()).strip())
                : usualJournal();
    }

    /** Remembers a journal that is not in the usual place, so that it is not overlooked after a change of the URL. */
    void noteJournal(Path file) throws IOException {
        if (file.equals(usualJournal())) {
            Files.deleteIfExists(journalNote());
        } else if (!file.equals(journal())) {
            write(journalNote(), file.toString());
        }
    }

    /** What tells this server from another that has been given the same station name. */
    String serverId() throws IOException {
        Path file = folder.resolve("server-id.txt");
        if (!Files.exists(file)) {
            write(file, UUID.randomUUID().toString());
        }
        return Files.readString(file).strip();
    }

    private Path usualJournal() {
        return folder.resolve("journal.db");
    }

    private Path journalNote() {
        return folder.resolve("journal-path.txt");
    }

    private void write(Path file, String line) throws IOException {
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        Path draft = Files.writeString(folder.resolve(file.getFileName() + ".new"), line + "\n");
        try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
            channel.force(true);
        }
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    }
}
