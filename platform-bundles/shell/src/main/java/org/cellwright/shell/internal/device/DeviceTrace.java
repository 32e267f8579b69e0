package org.cellwright.shell.internal.device;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.Parsing;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.Subscription;
import org.cellwright.api.device.Device;
import org.cellwright.api.device.TraceEntry;
import org.cellwright.api.text.TraceText;
import org.cellwright.api.text.Words;
import org.cellwright.json.DeviceJson;
import org.cellwright.shell.internal.Call;
import org.cellwright.shell.internal.Listing;
import org.cellwright.shell.internal.ListingCommand;
import org.cellwright.shell.internal.VerbatimParser;
import org.jspecify.annotations.Nullable;

@Service
@Parsing(VerbatimParser.class)
@Command(scope = "device", name = "trace", description = "Prints a device's recent traffic.", detailedDescription = """
                Usage: device:trace DEVICE
                > is sent and < is received. Control bytes are spelled out, as <CR> or <xFF>.
                Example: device:trace table --follow --save table.trace""")
public final class DeviceTrace extends ListingCommand {
    private static final int BACKLOG = 100_000;

    @Option(name = "--follow", description = "Go on until Ctrl-C.")
    boolean follow;

    @Option(name = "--hex", description = "Show every byte in hexadecimal.")
    boolean hex;

    @Option(name = "--save", description = "Write to this new file on the server.")
    @Nullable
    String save;

    @Override
    protected void run(Call call) {
        Device device = call.devices().named(call.args().last("device"));
        if (isJson() && (follow || save != null)) {
            throw call.args().invalid("--json cannot be combined with --follow or --save");
        } else if (isJson()) {
            print(call, new Listing<TraceEntry>(DeviceJson::of), device.trace());
        } else if (save != null) {
            saveTo(call, device, save);
        } else {
            copy(call, device, call::println);
        }
    }

    private void saveTo(Call call, Device device, String file) {
        try (Writer out = Files.newBufferedWriter(Path.of(file), StandardOpenOption.CREATE_NEW)) {
            copy(call, device, line -> {
                try {
                    out.append(line).append('\n').flush();
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            });
        } catch (FileAlreadyExistsException e) {
            throw new CellwrightException(Reason.DUPLICATE, Words.quote(file) + " exists; name a new file");
        } catch (IOException | UncheckedIOException | InvalidPathException e) {
            throw new CellwrightException(
                    Reason.STORAGE, Words.quote(file) + " cannot be written; check its folder (" + e + ")");
        }
        call.println("Wrote " + Path.of(file).toAbsolutePath());
    }

    private void copy(Call call, Device device, Consumer<String> out) {
        if (!follow) {
            device.trace().forEach(entry -> out.accept(TraceText.line(entry, hex)));
            return;
        }
        BlockingQueue<TraceEntry> fresh = new LinkedBlockingQueue<>(BACKLOG);
        AtomicBoolean overrun = new AtomicBoolean();
        // Following first leaves no gap; what then shows up in both is printed once.
        Subscription following = device.followTrace(entry -> overrun.compareAndSet(false, !fresh.offer(entry)));
        try (following) {
            List<TraceEntry> recent = device.trace();
            recent.forEach(entry -> out.accept(TraceText.line(entry, hex)));
            Set<TraceEntry> printed = new HashSet<>(recent);
            Runnable drain = () -> Stream.generate(fresh::poll)
                    .limit(fresh.size())
                    .filter(entry -> !printed.remove(entry))
                    .forEach(entry -> out.accept(TraceText.line(entry, hex)));
            call.repeat(() -> {
                drain.run();
                if (overrun.get()) {
                    throw new CellwrightException(Reason.BUSY, "The output cannot keep up; use --save");
                }
                if (!call.devices().all().contains(device)) {
                    throw new CellwrightException(Reason.STOPPED, device.name() + " was reconfigured or removed");
                }
            });
            drain.run();
        }
    }
}
