package org.cellwright.shell.internal.io;

import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.Parsing;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.cellwright.api.io.IoPort;
import org.cellwright.api.text.Durations;
import org.cellwright.api.text.Flags;
import org.cellwright.shell.internal.Args;
import org.cellwright.shell.internal.Call;
import org.cellwright.shell.internal.CellCommand;
import org.cellwright.shell.internal.VerbatimParser;
import org.cellwright.shell.internal.Work;
import org.jspecify.annotations.Nullable;

@Service
@Parsing(VerbatimParser.class)
@Command(scope = "io", name = "wait", description = "Waits until an input is on, or off.", detailedDescription = """
                Usage: io:wait INPUT=on|off
                Example: io:wait part_present=on --timeout 2min""")
public final class IoWait extends CellCommand {
    private static final Duration USUAL_TIMEOUT = Duration.ofSeconds(30);

    @Option(name = "--timeout", description = "Fail after this time.", valueToShowInHelp = "30s")
    @Nullable
    String timeout;

    @Override
    protected void run(Call call) {
        Map.Entry<String, Boolean> wanted = call.args().assignment("input", Flags::parse);
        Duration most = Args.option("--timeout", timeout, Durations::parse).orElse(USUAL_TIMEOUT);
        IoPort port = call.equipment().portOf(wanted.getKey()).as(call.caller());
        CompletableFuture<Void> end = port.await(wanted.getKey(), wanted.getValue(), most);
        String text = "waiting for " + wanted.getKey() + " to be " + Flags.format(wanted.getValue());
        new Work<>(end, () -> call.progress(text), () -> CompletableFuture.completedFuture(end.cancel(false)))
                .await(call);
    }
}
