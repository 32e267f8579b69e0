package org.cellwright.shell.internal.device;

import java.util.List;
import java.util.Optional;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Parsing;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.cellwright.api.CellwrightException;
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
    private record Reading(Parameter parameter, Optional<Object> value, Optional<CellwrightException> failure) {
        String text() {
            return value.map(known -> known instanceof Boolean flag ? Flags.format(flag) : Listing.text(known))
                    .orElse("");
        }

        Optional<String> error() {
            return failure.map(CellwrightException::describe);
        }
    }

    @Override
    protected void run(Call call) {
        Device device = call.devices().named(call.args().next("device")).as(call.caller());
        List<Parameter> named = call.args().names().stream()
                .map(name -> Named.parameter(device, name))
                .toList();
        List<Reading> readings = (named.isEmpty() ? device.parameters() : named)
                .stream()
                        .map(parameter -> read(call, device, parameter, named.isEmpty()))
                        .toList();
        List<CellwrightException> failures =
                readings.stream().flatMap(reading -> reading.failure().stream()).toList();
        if (!failures.isEmpty() && failures.size() == readings.size()) {
            throw failures.get(0);
        }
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
                .field("description", reading -> reading.parameter().description())
                .jsonOnly("error", Reading::error);
        print(call, failures.isEmpty() ? listing : listing.tableOnly("error", Reading::error), readings);
    }

    private static Reading read(Call call, Device device, Parameter parameter, boolean mayFail) {
        try {
            return new Reading(parameter, Optional.of(call.ask(() -> device.get(parameter.name()))), Optional.empty());
        } catch (CellwrightException failure) {
            if (!mayFail) {
                throw failure;
            }
            call.checkGoingOn();
            return new Reading(parameter, Optional.empty(), Optional.of(failure));
        }
    }
}
