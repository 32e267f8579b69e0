package org.cellwright.shell.internal.device;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.Parsing;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.cellwright.api.device.Action;
import org.cellwright.api.device.Device;
import org.cellwright.shell.internal.ActingCommand;
import org.cellwright.shell.internal.Call;
import org.cellwright.shell.internal.Listing;
import org.cellwright.shell.internal.VerbatimParser;
import org.cellwright.shell.internal.Work;

@Service
@Parsing(VerbatimParser.class)
@Command(
        scope = "device",
        name = "do",
        description = "Runs one of a controller's own actions.",
        detailedDescription = """
                Usage: device:do DEVICE [ACTION [NAME=value...]]
                With no action it lists them. Ctrl-C stops the device.
                Example: device:do table reset""")
public final class DeviceDo extends ActingCommand {
    @Option(name = "--json", description = "List the actions as one JSON array.")
    boolean json;

    @Override
    protected void run(Call call) {
        Device device = call.devices().named(call.args().next("device")).as(call.caller());
        if (call.args().isEmpty()) {
            list(call, device.actions());
            return;
        }
        if (json) {
            throw call.args().invalid("--json is for the list of actions only");
        }
        Action action = Named.action(device, call.args().next("action"));
        CompletableFuture<String> end = device.run(action.name(), call.args().assignments());
        Work<String> work = action.acts()
                ? new Work<>(end, () -> call.progress(device.name() + ": " + action.name()), device::stop)
                : new Work<>(end);
        finish(call, work, text -> text.lines().forEach(call::println));
    }

    private void list(Call call, List<Action> actions) {
        Listing<Action> listing = new Listing<Action>()
                .field("name", Action::name)
                .field(
                        "arguments",
                        action -> action.arguments().stream()
                                .map(Action.Argument::name)
                                .toList())
                .field("description", Action::description);
        if (json) {
            listing.printJson(call, actions.iterator());
        } else {
            listing.printTable(call, actions);
        }
    }
}
