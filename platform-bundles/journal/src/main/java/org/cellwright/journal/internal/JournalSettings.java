package org.cellwright.journal.internal;

import java.io.IOException;
import java.net.InetAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.text.TextFiles;
import org.cellwright.api.text.Words;

/** Where the journal is kept, and the name under which this server writes to it. */
record JournalSettings(Location location, String station) {
    /** A database that has been named, and not touched yet. */
    interface Location {
        Database open(StoreFolder store, Database.Owner owner);
    }

    static final String PID = "cellwright.journal";

    static final String FILE = "etc/" + PID + ".cfg";
    /** Set by the config bundle if it could not read the whole file. */
    private static final String PROBLEM = "cellwright.problem";

    private static final String SQLITE = "jdbc:sqlite:";
    private static final List<String> KEYS = List.of("url", "user", "password", "station");
    private static final Pattern FRAMEWORK_KEY =
            Pattern.compile("(service|component|felix|osgi|org\\.apache)\\..*|:.*");
    private static final Pattern SETTING = Pattern.compile("^\\h*[^#!\\s]", Pattern.MULTILINE);

    /** Reads the properties that Declarative Services hands to the component. */
    static JournalSettings read(Path base, Path etc, Map<String, ?> properties) {
        if (!properties.containsKey("service.pid")) {
            refuseUnloadedFile(etc.resolve(PID + ".cfg"));
        }
        Object problem = properties.get(PROBLEM);
        if (problem != null) {
            throw new CellwrightException(Reason.STORAGE, FILE + ": " + problem);
        }
        Map<String, String> values = new HashMap<>();
        properties.forEach((written, value) -> {
            String key = asMeant(written).toLowerCase(Locale.ROOT);
            // Behind a byte-order mark, an empty line or a comment arrives as a key.
            if (key.isEmpty()
                    || key.startsWith("#")
                    || FRAMEWORK_KEY.matcher(key).matches()) {
                return;
            }
            if (!KEYS.contains(key)) {
                throw wrong(Words.visible(key), "unknown key; " + Words.suggest(key, KEYS));
            }
            if (values.put(key, asMeant(String.valueOf(value))) != null) {
                throw wrong(key, "given twice; keep one");
            }
        });
        String station = values.get("station");
        return new JournalSettings(location(base, values), station == null ? hostName() : checkStation(station));
    }

    /** A file may be applied late, or never. The default database in its place would count from 1 again. */
    private static void refuseUnloadedFile(Path file) {
        try {
            if (Files.exists(file)
                    && SETTING.matcher(TextFiles.decode(Files.readAllBytes(file)))
                            .find()) {
                throw new CellwrightException(
                        Reason.STORAGE, FILE + " has not been loaded yet; if this lasts, the log says why");
            }
        } catch (IOException e) {
            throw new CellwrightException(Reason.STORAGE, FILE + " cannot be read: " + e);
        }
    }

    private static Location location(Path base, Map<String, String> values) {
        String url = values.getOrDefault("url", SQLITE + "store/journal.db");
        if (!url.regionMatches(true, 0, PostgresAddress.PREFIX, 0, PostgresAddress.PREFIX.length())) {
            Path file = file(base, url);
            return (store, owner) -> new EmbeddedDatabase(file, store, owner);
        }
        String user = values.getOrDefault("user", "");
        PostgresAddress address = new PostgresAddress(url, user, values.getOrDefault("password", ""));
        if (user.isEmpty()) {
            throw wrong("user", "PostgreSQL needs one; add the name of the database role");
        }
        return (store, owner) -> SharedDatabase.watched(address, store, owner);
    }

    private static Path file(Path base, String url) {
        if (!url.regionMatches(true, 0, SQLITE, 0, SQLITE.length())) {
            // The URL is not repeated: it may hold a password.
            throw wrong(
                    "url",
                    "only SQLite and PostgreSQL are supported; write one like " + SQLITE + "store/journal.db or "
                            + PostgresAddress.PREFIX + "//host:5432/database");
        }
        String path = url.substring(SQLITE.length()).strip();
        CellwrightException notAFile = wrong(
                "url",
                Words.quote(path) + " is not a plain path of a file; write one like " + SQLITE + "store/journal.db");
        // SQLite's special names and parameters could give up durability.
        if (path.isEmpty()
                || Pattern.compile("^:|^file:|[?\"\\p{Cntrl}]|\\s#")
                        .matcher(path)
                        .find()) {
            throw notAFile;
        }
        try {
            return base.resolve(path).toAbsolutePath().normalize();
        } catch (InvalidPathException e) {
            throw notAFile;
        }
    }

    private static String checkStation(String station) {
        try {
            return Words.checkName(station);
        } catch (CellwrightException e) {
            throw wrong("station", e.getMessage());
        }
    }

    static String hostName() {
        try {
            // Asking Java involves a name look-up, which stalls or fails on a machine without a network.
            Path linux = Path.of("/proc/sys/kernel/hostname");
            return Files.isReadable(linux)
                    ? Files.readAllLines(linux).get(0)
                    : InetAddress.getLocalHost().getHostName();
        } catch (IOException e) {
            return "localhost";
        }
    }

    /** Karaf's own reader takes the file as ISO-8859-1, and keeps a byte-order mark and trailing spaces. */
    private static String asMeant(String text) {
        if (!StandardCharsets.ISO_8859_1.newEncoder().canEncode(text)) {
            return text.replace("\uFEFF", "").strip();
        }
        try {
            return TextFiles.decode(text.getBytes(StandardCharsets.ISO_8859_1)).strip();
        } catch (CellwrightException e) {
            throw new CellwrightException(Reason.STORAGE, FILE + " is not readable text; save it as UTF-8");
        }
    }

    static CellwrightException wrong(String key, String why) {
        return new CellwrightException(Reason.STORAGE, FILE + ": " + key + ": " + why);
    }
}
