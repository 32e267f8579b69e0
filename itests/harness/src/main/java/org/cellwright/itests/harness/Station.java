package org.cellwright.itests.harness;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.awaitility.core.ConditionTimeoutException;
import org.awaitility.pollinterval.PollInterval;
import org.cellwright.itests.harness.Program.Result;
import org.jspecify.annotations.Nullable;

/** An archive unpacked in a folder, as a server on free ports that can be stopped, killed and started again. */
public final class Station implements AutoCloseable {
    /** An administrator that every station has. */
    public static final String USER = "tester";

    public static final String PASSWORD = "secret";

    /** A look often costs a login, and takes that time from whatever is waited for. */
    public static final PollInterval BACKING_OFF =
            (count, last) -> new org.awaitility.Duration(Math.min(40L * count, 400), TimeUnit.MILLISECONDS);

    private static final ObjectMapper JSON = new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);
    /** The password after one round, which spares each server the second that a proper hash takes. */
    private static final String QUICK_HASH =
            "{PBKDF2-SHA512}1:AAAAAAAAAAAAAAAAAAAAAA:3C32TkLcJe0UmsOIvwn/n6zX/mnXVoCtfIXyhHIcKjU";

    private static final Pattern STARTING = Pattern.compile("NOT_FOUND|CONNECTING|No login|Command not found");

    private final Path home;
    private final Path server;
    private final int sshPort = Ports.free();
    private final int webPort = Ports.free();
    private final Ssh ssh = new Ssh(sshPort);
    private @Nullable Program karaf;

    /** The standard distribution. */
    public Station(Path folder) throws IOException, InterruptedException {
        this(folder, Build.archive());
    }

    public Station(Path folder, Path archive) throws IOException, InterruptedException {
        home = Files.createDirectories(folder.resolve("home"));
        server = Files.createDirectory(folder.resolve("marking cell"));
        Result unpacked = Program.run(home, "", "tar", "-xzf", archive, "-C", server, "--strip-components=1");
        assertThat(unpacked.status()).as(unpacked.output()).isZero();
        Path shell = file("etc/org.apache.karaf.shell.cfg");
        Files.writeString(shell, Files.readString(shell).replace("8101", Integer.toString(sshPort)));
        if (Files.exists(file("system/org/cellwright/cellwright-web"))) {
            write("etc/cellwright.web.cfg", "port = " + webPort + "\n");
        }
        addAccount(USER, QUICK_HASH, "admin");
    }

    public static void until(Callable<Boolean> condition) {
        await().pollInSameThread()
                .pollDelay(0, TimeUnit.MILLISECONDS)
                .pollInterval(BACKING_OFF)
                .atMost(Program.PATIENCE_SECONDS, TimeUnit.SECONDS)
                .until(condition);
    }

    /** The home folder of the account that runs the server. */
    public Path home() {
        return home;
    }

    public Path file(String name) {
        return server.resolve(name);
    }

    public int sshPort() {
        return sshPort;
    }

    public int webPort() {
        return webPort;
    }

    public void write(String name, String text) throws IOException {
        Files.writeString(file(name), text);
    }

    /** Makes a file appear in {@code deploy/} all at once. */
    public void deploy(String name, byte[] content) throws IOException {
        Files.move(Files.write(file("arriving"), content), file("deploy/" + name), StandardCopyOption.ATOMIC_MOVE);
    }

    /** Adds an account as one would by hand, with the role {@code viewer}, {@code operator} or {@code admin}. */
    public void addAccount(String name, String password, String role) throws IOException {
        Files.writeString(
                file("etc/users.properties"), "%s = %s,_g_:%sgroup\n".formatted(name, password, role), APPEND);
    }

    /** Configures the demo's table and marker as simulators, this many times faster than life. */
    public void addDemoCell(int speedup) throws IOException {
        for (String name : List.of("cellwright.sms60-table.cfg", "cellwright.e10-marker.cfg")) {
            write(
                    "etc/" + name,
                    Files.readString(Build.root().resolve("examples/demo/" + name))
                            .replaceFirst("speedup=\\d+", "speedup=" + speedup));
        }
    }

    /** Starts the server and returns at once. */
    public void launch(String... arguments) throws IOException {
        karaf = new Program(
                home,
                "",
                Stream.concat(Stream.of(file("bin/karaf"), "server"), Stream.of(arguments))
                        .toArray());
    }

    /** Starts the server, unless it has been launched, and returns when it answers over SSH. */
    public void start() throws IOException {
        if (karaf == null) {
            launch();
        }
        firstAnswer("echo");
    }

    /**
     * Runs a harmless command as soon as the launched server lets it, and returns what it prints. An open port is not
     * enough: Karaf may close it again for a moment while it boots, when its settings reach the SSH server late.
     */
    public String firstAnswer(String command) {
        Program started = requireNonNull(karaf, "The server has not been launched");
        Result result = repeat(
                () -> {
                    assertThat(started.handle().isAlive()).as(started.output()).isTrue();
                    return answer(command);
                },
                answer -> answer.status() != Ssh.NO_STATUS);
        assertThat(result.status()).as(result.output()).isZero();
        return result.output();
    }

    /** Waits until this many devices are online. */
    public void awaitOnline(int devices) {
        try {
            until(() -> answer("device:list --json").output().split("\"ONLINE\"", -1).length - 1 == devices);
        } catch (ConditionTimeoutException e) {
            throw new AssertionError(answer("device:list") + "\n" + troubles(), e);
        }
    }

    /** How often the log tells of a device coming online. Unlike a login, this costs the server no time or memory. */
    public int loggedOnline() throws IOException {
        return Files.exists(file("data/log/karaf.log")) ? log().split(" is ONLINE", -1).length - 1 : 0;
    }

    /** Sends SIGTERM, and waits for the orderly end. */
    public void stop() throws IOException, InterruptedException {
        process().destroy();
        awaitEnd();
    }

    /** Waits for a server that has been told to stop, and gives its exit status. */
    public int awaitEnd() throws IOException, InterruptedException {
        int status = requireNonNull(karaf).awaitEnd().status();
        kill();
        return status;
    }

    /** Sends SIGKILL, and waits for the process to end. */
    public void kill() {
        if (karaf != null) {
            karaf.close();
            karaf = null;
        }
    }

    public ProcessHandle process() {
        return requireNonNull(karaf, "The server has not been started").handle();
    }

    public Duration cpuTime() {
        return process().info().totalCpuDuration().orElseThrow();
    }

    /** Runs diagnostic commands, such as {@code Thread.print}, in the server's JVM. */
    public String jcmd(String... commands) throws IOException, InterruptedException {
        Path script = Files.write(home.resolve("commands.txt"), List.of(commands));
        Path jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd");
        Result result = Program.run(home, "", jcmd, process().pid(), "-f", script);
        assertThat(result.status()).as(result.output()).isZero();
        return result.output();
    }

    public String log() throws IOException {
        return new String(Files.readAllBytes(file("data/log/karaf.log")), StandardCharsets.UTF_8);
    }

    /** Runs commands, up to the first that fails. */
    public Result client(String... commands) throws IOException {
        return clientAs(USER, PASSWORD, commands);
    }

    /** As {@link #client}; a refused login is an {@link IOException}. */
    public Result clientAs(String user, String password, String... commands) throws IOException {
        return ssh.run(user, password, String.join("\n", commands));
    }

    /** Runs commands, which must succeed, and returns what they print. */
    public String run(String... commands) throws IOException {
        Result result = client(commands);
        assertThat(result.status()).as(result.output()).isZero();
        return result.output();
    }

    /** Runs a listing with {@code --json}. */
    public JsonNode listing(String command) throws IOException {
        return JSON.readTree(run(command + " --json"));
    }

    /** Runs commands, again while they are refused because a service or a device has not come up yet. */
    public Result onceUp(String... commands) {
        return repeat(
                () -> answer(commands),
                answer -> !STARTING.matcher(answer.output()).find());
    }

    private static Result repeat(Callable<Result> attempt, Predicate<Result> enough) {
        AtomicReference<Result> last = new AtomicReference<>();
        try {
            until(() -> {
                Result result = attempt.call();
                last.set(result);
                return enough.test(result);
            });
        } catch (RuntimeException e) {
            throw new AssertionError("The last answer was " + last, e);
        }
        return requireNonNull(last.get());
    }

    private String troubles() {
        try {
            return log().lines()
                    .filter(line -> !line.contains("| INFO "))
                    .limit(60)
                    .collect(Collectors.joining("\n"));
        } catch (IOException e) {
            return e.toString();
        }
    }

    private Result answer(String... commands) {
        try {
            return client(commands);
        } catch (IOException e) {
            return new Result(Ssh.NO_STATUS, "No login: " + e);
        }
    }

    /** A way round the server to its journal. */
    public Connection database() throws SQLException {
        return DriverManager.getConnection("jdbc:sqlite:" + file("store/journal.db"));
    }

    @Override
    public void close() {
        kill();
        ssh.close();
    }
}
