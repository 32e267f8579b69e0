package org.cellwright.shell.internal.device;

import java.util.List;
import java.util.Optional;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Parsing;
import org.apache.karaf.shell.api.action.lifecycle.Reference;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.cellwright.api.device.Driver;
import org.cellwright.shell.internal.Call;
import org.cellwright.shell.internal.Listing;
import org.cellwright.shell.internal.ListingCommand;
import org.cellwright.shell.internal.VerbatimParser;
import org.cellwright.shell.internal.doctor.Bundles;
import org.cellwright.shell.internal.doctor.DriverRow;
import org.osgi.framework.BundleContext;

@Service
@Parsing(VerbatimParser.class)
@Command(
        scope = "device",
        name = "drivers",
        description = "Lists the drivers with their versions and troubles, or the keys that one reads.",
        detailedDescription = """
                Usage: device:drivers [FAMILY]
                Example: device:drivers sms60""")
public final class DeviceDrivers extends ListingCommand {
    @Reference
    BundleContext framework;

    @Override
    protected void run(Call call) {
        Listing<DriverRow> listing = new Listing<DriverRow>()
                .field("family", row -> Optional.of(row.family()).filter(family -> !family.isEmpty()))
                .field("description", row -> row.driver().map(Driver::description))
                .field("bundle", DriverRow::bundle)
                .field("version", DriverRow::version)
                .field("state", DriverRow::state)
                .jsonOnly("problem", DriverRow::problem)
                .jsonOnly("keys", row -> row.driver().map(Driver::keys).orElse(List.of()));
        if (call.args().isEmpty()) {
            List<DriverRow> rows = rows(call);
            print(call, listing, rows);
            if (!isJson()) {
                rows.stream()
                        .flatMap(row -> row.findings().stream())
                        .forEach(finding -> call.println(finding.subject() + ": " + finding.problem()));
            }
            return;
        }
        Driver driver = call.equipment().driver(call.args().last("family"));
        if (isJson()) {
            print(
                    call,
                    listing,
                    rows(call).stream()
                            .filter(row -> row.driver().equals(Optional.of(driver)))
                            .toList());
        } else {
            driver.keys().forEach(call::println);
        }
    }

    private List<DriverRow> rows(Call call) {
        return DriverRow.all(call.equipment(), new Bundles(framework, call.services()).reports());
    }
}
