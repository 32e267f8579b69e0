package org.cellwright.shell.internal.io;

import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Parsing;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.cellwright.api.device.Device;
import org.cellwright.api.io.IoPort;
import org.cellwright.api.text.Durations;
import org.cellwright.shell.internal.ActingCommand;
import org.cellwright.shell.internal.Call;
import org.cellwright.shell.internal.VerbatimParser;
import org.cellwright.shell.internal.Work;

@Service
@Parsing(VerbatimParser.class)
@Command(scope = "io", name = "pulse", description = "Switches an output on, and off again.", detailedDescription = """
                Usage: io:pulse OUTPUT=TIME
                Ctrl-C stops the output's device, which ends the pulse.
                Example: io:pulse ejector=200ms""")
public final class IoPulse extends ActingCommand {
    @Override
    protected void run(Call call) {
        Map.Entry<String, Duration> pulse = call.args().assignment("output", Durations::parse);
        IoPort port = call.equipment().portOf(pulse.getKey()).as(call.caller());
        Device device = call.equipment().device(port.device()).as(call.caller());
        CompletableFuture<Void> end = port.pulse(pulse.getKey(), pulse.getValue());
        finish(call, new Work<>(end, () -> call.progress("pulsing " + pulse.getKey()), device::stop), done -> {});
    }
}
