package org.cellwright.kit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cellwright.api.device.Device;
import org.cellwright.api.device.DeviceState;
import org.cellwright.api.device.TraceEntry;
import org.cellwright.api.text.TraceText;
import org.cellwright.driver.DeviceDriver;
import org.cellwright.kit.TraceFile.Line;
import org.cellwright.simulator.internal.SimTransport;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Replays a trace that {@code device:trace} has saved. The device's side is played from the file while a test makes the
 * calls that were made then. The driver must send each command of the file, once and in order, and no other.
 */
@ProviderType
public final class Replay {
    /** The name of the device, and so of its head. */
    public static final String DEVICE = "device";

    /** How long the driver is watched after its last command, for one too many. */
    private static final Duration AFTERMATH = Duration.ofMillis(200);

    private final DeviceDriver driver;
    private final List<String> settings;
    private Pattern polls = Pattern.compile("");
    private Duration longestGap = Duration.ofMillis(100);
    private Duration patience = Duration.ofSeconds(10);

    /** @param settings the lines of the device's file, without its port */
    public Replay(DeviceDriver driver, String... settings) {
        this.driver = driver;
        this.settings = List.of(settings);
    }

    /** Saves a device's recent traffic as {@code device:trace} does. */
    public static void save(Device device, Path file, boolean hex) throws IOException {
        Files.write(
                file,
                device.trace().stream().map(entry -> TraceText.line(entry, hex)).toList());
    }

    /**
     * Names the queries whose number depends on timing. The driver may make them more or less often than the file has
     * them; all else that it sends is a command.
     *
     * @param regex matches the whole of a poll, as the file writes it
     */
    public Replay polls(String regex) {
        polls = Pattern.compile(regex);
        return this;
    }

    /** The device keeps the file's pauses up to this length, 100 ms by default. Raise it to replay a late reply. */
    public Replay longestGap(Duration gap) {
        longestGap = gap;
        return this;
    }

    /** How long a command may take to come once the calls are over, 10 s by default. */
    public Replay patience(Duration time) {
        patience = time;
        return this;
    }

    /**
     * Plays a file that begins with the opening of the link.
     *
     * @param calls runs once the device has left {@code CONNECTING}
     * @throws AssertionError naming the line at which the driver departs from the file
     */
    public void run(Path trace, Consumer<Rig> calls) {
        run(List.of(trace), calls);
    }

    /** Plays files as one. A trace that begins in mid-session needs one before it that brings the driver there. */
    public void run(List<Path> traces, Consumer<Rig> calls) {
        Player player = new Player(new Script(read(traces), polls), longestGap);
        Rig rig = new Rig(new AnnouncingDriver(driver, player), new SimTransport(), player);
        Throwable failure = null;
        try {
            calls.accept(connected(rig));
            awaitCommands(player);
        } catch (AssertionError | RuntimeException e) {
            failure = e;
        } finally {
            player.end();
            rig.close();
        }
        Optional<String> verdict = player.mismatch().or(player::owed);
        if (failure != null && player.mismatch().isEmpty()) {
            verdict = Optional.of(
                    verdict.orElse(player.place() + ": all was sent") + ", and the test failed: " + failure);
        }
        if (verdict.isPresent()) {
            throw new AssertionError(verdict.get(), failure);
        }
    }

    private Rig connected(Rig rig) {
        Device device = rig.configure(
                DEVICE,
                Stream.concat(settings.stream(), Stream.of("port = " + Player.PORT))
                        .toArray(String[]::new));
        Rig.until(() -> device.status().state() != DeviceState.CONNECTING);
        if (device.status().state() == DeviceState.MISCONFIGURED) {
            throw new AssertionError(device.status().message());
        }
        return rig;
    }

    private void awaitCommands(Player player) {
        long end = System.nanoTime() + patience.toNanos();
        new Patience(patience.multipliedBy(2))
                .until(
                        "the last command has come",
                        () -> player.owed().isEmpty() || player.mismatch().isPresent() || System.nanoTime() - end > 0);
        new Patience(patience).throughout(AFTERMATH, () -> {});
    }

    private static List<Line> read(List<Path> traces) {
        List<Line> lines = new ArrayList<>();
        for (Path trace : traces) {
            List<Line> own = TraceFile.read(trace);
            if (lines.isEmpty() && !own.get(0).is(TraceEntry.Direction.OPENED)) {
                throw new IllegalArgumentException(own.get(0).place()
                        + ": the trace begins in mid-session, so the driver cannot connect to it;"
                        + " put a trace before it that begins with * opened");
            }
            // The question to a first reply has been cut off.
            own.stream()
                    .dropWhile(line -> line.is(TraceEntry.Direction.RECEIVED))
                    .forEach(lines::add);
        }
        return lines;
    }
}
