package org.cellwright.shell.internal.io;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Parsing;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.io.IoPort;
import org.cellwright.api.io.LineStatus;
import org.cellwright.api.text.Flags;
import org.cellwright.shell.internal.ActingCommand;
import org.cellwright.shell.internal.Call;
import org.cellwright.shell.internal.VerbatimParser;
import org.cellwright.shell.internal.Work;

@Service
@Parsing(VerbatimParser.class)
@Command(scope = "io", name = "set", description = "Switches outputs.", detailedDescription = """
                Usage: io:set OUTPUT=on|off...
                The outputs of one device are set together.
                Example: io:set clamp=on""")
public final class IoSet extends ActingCommand {
    @Override
    protected void run(Call call) {
        Map<IoPort, Map<String, Boolean>> writes = new LinkedHashMap<>();
        call.args().assignments("output", Flags::parse).forEach((name, value) -> {
            IoPort port = call.equipment().portOf(name);
            LineStatus line = port.line(name);
            if (line.direction() != LineStatus.Direction.OUTPUT) {
                throw new CellwrightException(
                        Reason.INVALID_INPUT, line.name() + " is an input; only outputs can be set");
            }
            writes.computeIfAbsent(port, first -> new LinkedHashMap<>()).put(line.name(), value);
        });
        CompletableFuture<Void> all = CompletableFuture.completedFuture(null);
        for (Map.Entry<IoPort, Map<String, Boolean>> write : writes.entrySet()) {
            all = all.thenCompose(previous -> write.getKey().as(call.caller()).write(write.getValue()));
        }
        finish(call, new Work<>(all), done -> {});
    }
}
