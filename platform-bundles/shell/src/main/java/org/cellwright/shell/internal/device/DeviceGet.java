package org.cellwright.shell.internal.device;

import java.util.List;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Parsing;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.cellwright.api.device.Device;
import org.cellwright.api.device.Parameter;
import org.cellwright.api.text.Flags;
import org.cellwright.shell.internal.Call;
import org.cellwright.shell.internal.Listing;
import org.cellwright.shell.internal.ListingCommand;
import org.cellwright.shell.internal.VerbatimParser;

@Service
@Parsing(VerbatimParser.class)
@Command(scope = "device", name = "get", description = "Reads parameters from a controller.", detailedDescription = """
                Usage: device:get DEVICE [PARAMETER...]
                With no name it reads all; with one it prints the bare value.
                Example: device:get table axis.1.acceleration""")
public final class DeviceGet extends ListingCommand {
    private record Reading(Parameter parameter, Object value) {
        String text() {
            return value instanceof Boolean flag ? Flags.format(flag) : Listing.text(value);
        }
    }

    @Override
    protected void run(Call call) {
        Device device = call.equipment().device(call.args().next("device")).as(call.caller());
        List<Parameter> named = call.args().names().stream()
                .map(name -> Named.parameter(device, name))
                .toList();
        List<Reading> readings = (named.isEmpty() ? device.parameters() : named)
                .stream()
                        .map(parameter -> new Reading(parameter, call.ask(() -> device.get(parameter.name()))))
                        .toList();
        if (named.size() == 1 && !isJson()) {
            call.println(readings.get(0).text());
            return;
        }
        Listing<Reading> listing = new Listing<Reading>()
                .field("name", reading -> reading.parameter().name())
                .jsonOnly("value", Reading::value)
                .tableOnly("value", Reading::text)
                .field("unit", reading -> reading.parameter().unit())
                .field("writable", reading -> reading.parameter().writable())
                .field("description", reading -> reading.parameter().description());
        print(call, listing, readings);
    }
}
