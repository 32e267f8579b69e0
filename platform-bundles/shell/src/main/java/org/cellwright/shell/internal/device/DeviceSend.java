package org.cellwright.shell.internal.device;

import java.time.Duration;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.Parsing;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.cellwright.api.device.Device;
import org.cellwright.api.text.Durations;
import org.cellwright.api.text.TraceText;
import org.cellwright.shell.internal.ActingCommand;
import org.cellwright.shell.internal.Args;
import org.cellwright.shell.internal.Call;
import org.cellwright.shell.internal.VerbatimParser;
import org.cellwright.shell.internal.Work;
import org.jspecify.annotations.Nullable;

@Service
@Parsing(VerbatimParser.class)
@Command(
        scope = "device",
        name = "send",
        description = "Sends raw bytes and prints the reply.",
        detailedDescription = """
                Usage: device:send DEVICE 'TEXT'
                TEXT is written as device:trace prints it, and no line end is added. It bypasses
                the driver and the soft limits. Ctrl-C stops the device.
                Example: device:send table '?ST<CR>'""")
public final class DeviceSend extends ActingCommand {
    private static final Duration LISTEN = Duration.ofMillis(500);

    @Option(name = "--hex", description = "The text and the reply are hexadecimal pairs, such as 3F 53 54 0D.")
    boolean hex;

    @Option(name = "--listen", description = "How long to collect the reply.", valueToShowInHelp = "500ms")
    @Nullable
    String listen;

    @Override
    protected void run(Call call) {
        Device device = call.devices().named(call.args().next("device")).as(call.caller());
        byte[] bytes = hex
                ? TraceText.parseHex(String.join(" ", call.args().rest()))
                : TraceText.parse(call.args().last("text"));
        if (bytes.length == 0) {
            throw call.args().invalid("The text is missing");
        }
        Duration time = Args.option("--listen", listen, Durations::parse).orElse(LISTEN);
        call.checkGoingOn();
        Work<byte[]> work =
                new Work<>(device.send(bytes, time), () -> call.progress(device.name() + ": listening"), device::stop);
        finish(
                call,
                work,
                reply -> call.println(
                        reply.length == 0 ? "(no reply within " + Durations.format(time) + ")" : shown(reply)));
    }

    private String shown(byte[] reply) {
        return hex ? TraceText.hex(reply) : TraceText.readable(reply);
    }
}
