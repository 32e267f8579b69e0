package org.cellwright.shell.internal.device;

import java.util.List;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Parsing;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.cellwright.api.device.Driver;
import org.cellwright.shell.internal.Call;
import org.cellwright.shell.internal.Listing;
import org.cellwright.shell.internal.ListingCommand;
import org.cellwright.shell.internal.VerbatimParser;

@Service
@Parsing(VerbatimParser.class)
@Command(
        scope = "device",
        name = "drivers",
        description = "Lists the installed drivers, or the keys that one reads.",
        detailedDescription = """
                Usage: device:drivers [FAMILY]
                Example: device:drivers sms60""")
public final class DeviceDrivers extends ListingCommand {
    @Override
    protected void run(Call call) {
        Listing<Driver> listing = new Listing<Driver>()
                .field("family", Driver::family)
                .field("description", Driver::description)
                .jsonOnly("keys", Driver::keys);
        if (call.args().isEmpty()) {
            print(call, listing, call.equipment().drivers());
            return;
        }
        Driver driver = call.equipment().driver(call.args().last("family"));
        if (isJson()) {
            print(call, listing, List.of(driver));
        } else {
            driver.keys().forEach(call::println);
        }
    }
}
