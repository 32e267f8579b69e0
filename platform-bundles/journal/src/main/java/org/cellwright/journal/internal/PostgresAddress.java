package org.cellwright.journal.internal;

import static java.util.Objects.requireNonNull;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.Driver;
import java.sql.SQLException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.text.Words;

/** Where the shared database is, and how to log in. Only the driver ever sees the options and the password. */
final class PostgresAddress {
    static final String PREFIX = "jdbc:postgresql:";

    private static final String HOST = "(?:[\\p{L}\\p{N}_.-]+|\\[[\\p{XDigit}:.]+])(?::\\d{1,5})?";
    private static final Pattern URL =
            Pattern.compile("(//" + HOST + "(?:," + HOST + "){0,9}/[\\p{L}\\p{N}_.%$-]+)(?:\\?(\\S*))?");
    private static final Pattern PORT = Pattern.compile(":(\\d+)[,/]");
    private static final Pattern SECONDS = Pattern.compile("[1-9]\\d{0,2}");
    private static final List<String> SSL_MODES =
            List.of("disable", "allow", "prefer", "require", "verify-ca", "verify-full");

    /** The driver ignores an option that it does not know, so a slip would quietly go without TLS. */
    private static final List<String> OPTIONS = List.of(
            "ssl",
            "sslmode",
            "sslrootcert",
            "sslcert",
            "sslkey",
            "sslpassword",
            "channelBinding",
            "currentSchema",
            "targetServerType",
            "connectTimeout",
            "socketTimeout");

    private final String place;
    private final Map<String, String> options = new HashMap<>(Map.of("connectTimeout", "5", "socketTimeout", "15"));

    /** @throws CellwrightException that does not repeat the URL, which may hold a password */
    PostgresAddress(String url, String user, String password) {
        Matcher parts = URL.matcher(url.substring(PREFIX.length()));
        if (!parts.matches()
                || PORT.matcher(parts.group(1))
                        .results()
                        .map(port -> Integer.parseInt(port.group(1)))
                        .anyMatch(port -> port < 1 || port > 65_535)) {
            throw wrong(
                    "write it like " + PREFIX + "//host:5432/database, with user and password as keys of their own");
        }
        place = parts.group(1);
        for (String option : Objects.toString(parts.group(2), "").split("&", -1)) {
            if (!option.isEmpty()) {
                addOption(option);
            }
        }
        options.putAll(Map.of("user", user, "password", password, "tcpKeepAlive", "true"));
    }

    /** How long the database may take over one answer. */
    Duration patience() {
        return Duration.ofSeconds(Long.parseLong(requireNonNull(options.get("socketTimeout"))));
    }

    Connection connect(Map<String, String> others) throws SQLException {
        Properties properties = new Properties();
        properties.putAll(options);
        properties.putAll(others);
        Connection connection = driver().connect(PREFIX + place, properties);
        if (connection == null) {
            throw new SQLException("the driver does not take this URL");
        }
        return connection;
    }

    @Override
    public String toString() {
        return "postgresql:" + place;
    }

    private void addOption(String option) {
        String[] pair = option.split("=", 2);
        String name = pair[0];
        if (name.equalsIgnoreCase("user") || name.equalsIgnoreCase("password")) {
            throw wrong("give user and password as keys of their own");
        } else if (!OPTIONS.contains(name) || pair.length == 1) {
            throw wrong("an option is unknown or has no value; " + Words.suggest(name, OPTIONS));
        }
        String value = decode(name, pair[1]);
        if (name.endsWith("Timeout") && !SECONDS.matcher(value).matches()) {
            throw wrong(name + " takes 1 to 999 seconds");
        } else if (name.equals("sslmode") && !SSL_MODES.contains(value)) {
            throw wrong("sslmode is unknown; " + Words.suggest(value, SSL_MODES));
        } else if (name.equals("ssl") && !List.of("true", "false").contains(value)) {
            throw wrong("ssl takes true or false");
        }
        options.put(name, value);
    }

    private static String decode(String name, String value) {
        try {
            return URLDecoder.decode(value, StandardCharsets.UTF_8);
        } catch (IllegalArgumentException e) {
            throw wrong(name + " has a stray %; write %25 for one");
        }
    }

    /** By name, so that the driver is found as soon as its feature is installed, and is not needed before. */
    private static Driver driver() throws SQLException {
        try {
            return Class.forName("org.postgresql.Driver")
                    .asSubclass(Driver.class)
                    .getConstructor()
                    .newInstance();
        } catch (ClassNotFoundException e) {
            throw new SQLException(
                    "PostgreSQL's driver is not installed; run feature:install cellwright-journal-postgresql");
        } catch (ReflectiveOperationException e) {
            throw new SQLException(e);
        }
    }

    private static CellwrightException wrong(String why) {
        return JournalSettings.wrong("url", why);
    }
}
