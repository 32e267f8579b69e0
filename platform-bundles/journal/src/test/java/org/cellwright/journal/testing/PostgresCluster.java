package org.cellwright.journal.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;

/** A PostgreSQL server of the test's own, on loopback, that is removed when it is closed or the tests end. */
public final class PostgresCluster implements AutoCloseable {
    /** A role that is no superuser, and owns the databases. */
    public static final String USER = "cellwright";

    public static final String PASSWORD = "only-for-tests";

    private static final int NOBODY = 65_534;

    private final Path programs = programs();
    private final boolean root = "root".equals(System.getProperty("user.name"));
    private final Path folder = Files.createTempDirectory("cellwright-postgresql");
    private final int port = freePort();
    private final Thread atExit = new Thread(this::remove);

    /** Without PostgreSQL the test is skipped, or fails when CI=true. The defaults are ones that a journal must not rely on. */
    public PostgresCluster() throws IOException, SQLException {
        Runtime.getRuntime().addShutdownHook(atExit);
        Files.writeString(folder.resolve("password"), PASSWORD);
        Files.setPosixFilePermissions(folder.resolve("password"), PosixFilePermissions.fromString("rw-r--r--"));
        if (root) {
            Files.setAttribute(folder, "unix:uid", NOBODY);
        }
        run(
                "initdb",
                "--no-sync",
                "--encoding=UTF8",
                "--locale=C",
                "--username=postgres",
                "--auth=scram-sha-256",
                "--pwfile=password");
        Files.writeString(folder.resolve("data/postgresql.auto.conf"), """
                listen_addresses = '127.0.0.1'
                port = %d
                unix_socket_directories = ''
                synchronous_commit = off
                wal_writer_delay = 10s
                default_transaction_isolation = 'repeatable read'
                """.formatted(port));
        start();
        administer("postgres", "CREATE ROLE " + USER + " LOGIN PASSWORD '" + PASSWORD + "'");
    }

    public int port() {
        return port;
    }

    public String url(String database) {
        return "jdbc:postgresql://127.0.0.1:" + port + "/" + database;
    }

    /** {@code options} as for CREATE DATABASE. */
    public void createDatabase(String name, String options) throws SQLException {
        administer("postgres", "CREATE DATABASE " + name + " OWNER " + USER + " " + options);
    }

    public Connection connect(String database) throws SQLException {
        return DriverManager.getConnection(url(database), USER, PASSWORD);
    }

    /** Runs a statement as the superuser. */
    public void administer(String database, String text) throws SQLException {
        try (Connection connection = DriverManager.getConnection(url(database), "postgres", PASSWORD);
                Statement statement = connection.createStatement()) {
            statement.execute(text);
        }
    }

    public void start() throws IOException {
        run("pg_ctl", "start", "--wait", "--log=server.log");
    }

    /** Ends the sessions and shuts down in order. */
    public void stop() throws IOException {
        run("pg_ctl", "stop", "--wait", "--mode=fast");
    }

    /** Loses whatever the server has only in memory. */
    public void crash() throws IOException {
        run("pg_ctl", "stop", "--wait", "--mode=immediate");
    }

    @Override
    public void close() {
        Runtime.getRuntime().removeShutdownHook(atExit);
        remove();
    }

    private void remove() {
        try {
            if (Files.exists(folder.resolve("data/postmaster.pid"))) {
                crash();
            }
            try (Stream<Path> files = Files.walk(folder)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void run(String program, String... arguments) throws IOException {
        // PostgreSQL refuses to run as root.
        List<String> command = new ArrayList<>(
                root ? List.of("setpriv", "--reuid=" + NOBODY, "--regid=" + NOBODY, "--clear-groups") : List.of());
        command.add(programs.resolve(program).toString());
        command.addAll(List.of(arguments));
        Path output = folder.resolve("output.txt");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile());
        builder.environment().keySet().retainAll(Set.of("PATH"));
        builder.environment().putAll(Map.of("PGDATA", folder.resolve("data").toString(), "LC_ALL", "C"));
        if (builder.start().onExit().join().exitValue() != 0) {
            throw new IOException(command + " failed: " + Files.readString(output));
        }
    }

    /** Debian keeps the server's programs off the PATH. */
    private static Path programs() {
        File[] versions = Objects.requireNonNullElse(new File("/usr/lib/postgresql").listFiles(), new File[0]);
        Optional<Path> found = Stream.concat(
                        Stream.of(versions)
                                .sorted(Comparator.reverseOrder())
                                .map(version -> version.toPath().resolve("bin")),
                        Stream.of(Objects.toString(System.getenv("PATH"), "").split(File.pathSeparator, -1))
                                .map(Path::of))
                .filter(bin -> Files.isExecutable(bin.resolve("initdb")))
                .findFirst();
        String message = "This test needs the PostgreSQL server; .ci/run installs it";
        if (found.isEmpty() && Boolean.parseBoolean(System.getenv("CI"))) {
            throw new AssertionError(message);
        }
        assumeTrue(found.isPresent(), message);
        return found.orElseThrow();
    }

    /** Below the ports of outgoing connections and those of the stations, so that it stays free while the server is down. */
    private static int freePort() throws IOException {
        for (int port : new Random().ints(100, 15_000, 21_000).toArray()) {
            try (ServerSocket socket = new ServerSocket(port, 0, InetAddress.getLoopbackAddress())) {
                return socket.getLocalPort();
            } catch (BindException taken) {
                // The next one may be free.
            }
        }
        throw new IOException("No port is free");
    }
}
