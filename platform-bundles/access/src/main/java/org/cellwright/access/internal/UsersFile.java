package org.cellwright.access.internal;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.function.UnaryOperator;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.text.TextFiles;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** {@code etc/users.properties} or {@code keys.properties}, which is rewritten where Karaf would misread it. */
final class UsersFile {
    private static final Logger LOG = LoggerFactory.getLogger(UsersFile.class);

    private record Snapshot(ByteBuffer bytes, UsersText text) {}

    private final Path path;
    private final UnaryOperator<String> stored;
    private volatile Snapshot latest = new Snapshot(ByteBuffer.allocate(0), UsersText.parse(""));
    private volatile String trouble = "";
    private @Nullable Snapshot tidied;

    private UsersFile(Path path, UnaryOperator<String> stored) {
        this.path = path;
        this.stored = stored;
    }

    /** A password that somebody types into it is replaced by its hash. */
    static UsersFile ofPasswords(Path path, Passwords passwords) {
        return new UsersFile(path, typed -> Passwords.isPlain(typed) ? passwords.hash(typed) : typed);
    }

    static UsersFile ofKeys(Path path) {
        return new UsersFile(path, PublicKeys::word);
    }

    String name() {
        return "etc/" + path.getFileName();
    }

    /** The file as it is now; no accounts if it is missing or cannot be read. */
    UsersText read() {
        try {
            return readOrRefuse();
        } catch (CellwrightException e) {
            return UsersText.parse("");
        }
    }

    UsersText readOrRefuse() {
        try {
            return snapshot().text();
        } catch (IOException e) {
            throw new CellwrightException(Reason.STORAGE, name() + ": it cannot be read (" + e + ")");
        }
    }

    /** Why {@link #tidy} has failed, or empty text. */
    String trouble() {
        return trouble;
    }

    /** Hashes plain passwords, and mends what Karaf would misread. Each content is tried once. */
    synchronized void tidy() {
        String found = "";
        try {
            Snapshot now = snapshot();
            if (now.equals(tidied)) {
                return;
            }
            tidied = now;
            UsersText meant = now.text()
                    .asMeant()
                    .changing(UserLine::isWholeAccount, user -> user.withPassword(stored.apply(user.password())));
            if (!meant.isReadFrom(now.bytes()) && !replace(now, meant)) {
                tidy();
            }
        } catch (IOException | CellwrightException e) {
            found = e instanceof CellwrightException refusal
                    ? refusal.getMessage()
                    : name() + ": it cannot be read or rewritten (" + e + ")";
            if (!found.equals(trouble)) {
                LOG.warn(found);
            }
        }
        trouble = found;
    }

    synchronized void change(UnaryOperator<UsersText> change) {
        try {
            Snapshot now = snapshot();
            if (!replace(now, change.apply(now.text()))) {
                throw new CellwrightException(Reason.BUSY, path + " is being edited; try again");
            }
        } catch (IOException e) {
            throw new CellwrightException(Reason.STORAGE, path + " cannot be changed; check its folder (" + e + ")");
        }
    }

    private Snapshot snapshot() throws IOException {
        Snapshot known = latest;
        byte[] content = content();
        ByteBuffer bytes = ByteBuffer.wrap(content);
        if (!bytes.equals(known.bytes())) {
            known = new Snapshot(bytes, UsersText.parse(decode(content)));
            latest = known;
        }
        return known;
    }

    private String decode(byte[] content) {
        try {
            return TextFiles.decode(content);
        } catch (CellwrightException e) {
            throw new CellwrightException(Reason.MISCONFIGURED, name() + ": " + e.getMessage());
        }
    }

    private byte[] content() throws IOException {
        try {
            return Files.readAllBytes(path);
        } catch (NoSuchFileException e) {
            return new byte[0];
        }
    }

    /** Writes the file whole, and private to the server's user. False if somebody else has changed it meanwhile. */
    private boolean replace(Snapshot before, UsersText after) throws IOException {
        Path target = Files.exists(path) ? path.toRealPath() : path.toAbsolutePath();
        Path draft = Files.createTempFile(requireNonNull(target.getParent()), ".users", ".tmp");
        try {
            Files.write(draft, after.toBytes());
            try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
                channel.force(true);
            }
            if (!ByteBuffer.wrap(content()).equals(before.bytes())) {
                return false;
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            return true;
        } finally {
            Files.deleteIfExists(draft);
        }
    }
}
