package org.cellwright.itests.process;

import static java.nio.file.StandardOpenOption.APPEND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.regex.Pattern;
import org.cellwright.itests.Build;
import org.cellwright.itests.process.Program.Result;

/** The archive unpacked in a folder, as a server that can be killed and started again. */
final class Station implements AutoCloseable {
    private final Path home;
    private final Path server;
    private final int sshPort;
    private Program karaf;

    Station(Path folder) throws IOException, InterruptedException {
        home = Files.createDirectory(folder.resolve("home"));
        server = Files.createDirectory(folder.resolve("server"));
        assertThat(Program.run(home, "", "tar", "-xzf", Build.archive(), "-C", server, "--strip-components=1")
                        .status())
                .isZero();
        try (ServerSocket free = new ServerSocket(0, 0, InetAddress.getLoopbackAddress())) {
            sshPort = free.getLocalPort();
        }
        Path shell = file("etc/org.apache.karaf.shell.cfg");
        Files.writeString(shell, Files.readString(shell).replace("8101", Integer.toString(sshPort)));
        Files.writeString(file("etc/users.properties"), "tester = secret,_g_:admingroup\n", APPEND);
    }

    static void until(Callable<Boolean> condition) {
        await().pollInSameThread()
                .pollInterval(20, TimeUnit.MILLISECONDS)
                .atMost(Program.PATIENCE_SECONDS, TimeUnit.SECONDS)
                .until(condition);
    }

    Path file(String name) {
        return server.resolve(name);
    }

    void start() throws IOException {
        karaf = new Program(home, "", file("bin/karaf"), "server");
        until(() -> {
            assertThat(karaf.handle().isAlive()).as(karaf.output()).isTrue();
            try {
                new Socket(InetAddress.getLoopbackAddress(), sshPort).close();
                return true;
            } catch (ConnectException notYet) {
                return false;
            }
        });
    }

    /** Sends SIGKILL, and waits for the process to end. */
    void kill() {
        if (karaf != null) {
            karaf.close();
            karaf = null;
        }
    }

    Duration cpuTime() {
        return karaf.handle().info().totalCpuDuration().orElseThrow();
    }

    /** Runs commands, which must succeed, and returns what they print. */
    String run(String... commands) throws IOException, InterruptedException {
        Result result = client(commands);
        assertThat(result.status()).as(result.output()).isZero();
        return result.output();
    }

    /** Runs commands, again while they are refused because a service or a device has not come up yet. */
    Result onceUp(String... commands) {
        AtomicReference<Result> last = new AtomicReference<>();
        Pattern starting = Pattern.compile("NOT_FOUND|CONNECTING|Command not found");
        try {
            until(() -> {
                last.set(client(commands));
                return !starting.matcher(last.get().output()).find();
            });
        } catch (RuntimeException e) {
            throw new AssertionError("The last answer was " + last, e);
        }
        return last.get();
    }

    /** A way round the server to its journal. */
    Connection database() throws SQLException {
        return DriverManager.getConnection("jdbc:sqlite:" + file("store/journal.db"));
    }

    @Override
    public void close() {
        kill();
    }

    private Result client(String... commands) throws IOException, InterruptedException {
        return Program.run(home, String.join("\n", commands), file("bin/client"), "-b");
    }
}
