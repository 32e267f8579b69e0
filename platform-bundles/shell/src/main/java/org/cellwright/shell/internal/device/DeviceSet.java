package org.cellwright.shell.internal.device;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.Parsing;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.device.Device;
import org.cellwright.api.device.Parameter;
import org.cellwright.shell.internal.ActingCommand;
import org.cellwright.shell.internal.Args;
import org.cellwright.shell.internal.Call;
import org.cellwright.shell.internal.VerbatimParser;
import org.cellwright.shell.internal.Work;

@Service
@Parsing(VerbatimParser.class)
@Command(scope = "device", name = "set", description = "Writes parameters to a controller.", detailedDescription = """
                Usage: device:set DEVICE PARAMETER=value...
                All values are checked before the first is sent.
                Example: device:set table axis.1.acceleration=10""")
public final class DeviceSet extends ActingCommand {
    @Option(name = "--force", description = "Also write a setting whose wrong value can put the controller out of use.")
    boolean force;

    @Override
    protected void run(Call call) {
        Device device = call.devices().named(call.args().next("device")).as(call.caller());
        Map<String, Object> values = new LinkedHashMap<>();
        call.args().assignments("parameter", text -> text).forEach((name, text) -> {
            Parameter parameter = Named.parameter(device, name);
            if (!parameter.writable()) {
                throw new CellwrightException(Reason.UNSUPPORTED, parameter.name() + " can only be read");
            }
            if (parameter.access() == Parameter.Access.FORCED && !force) {
                throw new CellwrightException(
                        Reason.INVALID_INPUT,
                        "A wrong " + parameter.name() + " can put the controller out of use; add --force to write it");
            }
            values.put(parameter.name(), Args.parse(name, text, parameter.type()::convert));
        });
        CompletableFuture<Void> all = CompletableFuture.completedFuture(null);
        for (Map.Entry<String, Object> value : values.entrySet()) {
            all = all.thenCompose(previous -> device.set(value.getKey(), value.getValue(), force));
        }
        finish(call, new Work<>(all), done -> {});
    }
}
