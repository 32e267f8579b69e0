package org.cellwright.itests.harness;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A process of the test's own, on an account that has nothing: an empty home, no locale and no terminal. */
public final class Program implements AutoCloseable {
    public static final long PATIENCE_SECONDS = 90;

    public record Result(int status, String output) {}

    private final Process process;
    private final Path output;
    private final Thread atExit = new Thread(this::kill);

    public Program(Path home, String input, Object... command) throws IOException {
        output = Files.createTempFile(requireNonNull(home.getParent()), "output", ".txt");
        ProcessBuilder builder = new ProcessBuilder(
                        Stream.of(command).map(Object::toString).toList())
                .directory(home.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile());
        builder.environment().keySet().retainAll(Set.of("PATH"));
        builder.environment()
                .putAll(Map.of(
                        "LANG",
                        "C",
                        "HOME",
                        home.toString(),
                        "JAVA_HOME",
                        System.getProperty("java.home"),
                        "EXTRA_JAVA_OPTS",
                        "-Duser.home=" + home,
                        "KARAF_EXEC",
                        "exec"));
        process = builder.start();
        Runtime.getRuntime().addShutdownHook(atExit);
        try (OutputStream in = process.getOutputStream()) {
            in.write(input.getBytes(StandardCharsets.UTF_8));
        }
    }

    public static Result run(Path home, String input, Object... command) throws IOException, InterruptedException {
        try (Program program = new Program(home, input, command)) {
            return program.awaitEnd();
        }
    }

    public ProcessHandle handle() {
        return process.toHandle();
    }

    public String output() throws IOException {
        return new String(Files.readAllBytes(output), StandardCharsets.UTF_8);
    }

    public Result awaitEnd() throws IOException, InterruptedException {
        assertThat(process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS))
                .as("ended, after printing %s", output())
                .isTrue();
        return new Result(process.exitValue(), output());
    }

    @Override
    public void close() {
        kill();
        process.onExit().join();
        Runtime.getRuntime().removeShutdownHook(atExit);
    }

    private void kill() {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly();
    }
}
