package org.cellwright.shell.internal.device;

import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Parsing;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.cellwright.api.device.Device;
import org.cellwright.api.device.DeviceStatus;
import org.cellwright.json.DeviceJson;
import org.cellwright.shell.internal.Call;
import org.cellwright.shell.internal.Listing;
import org.cellwright.shell.internal.ListingCommand;
import org.cellwright.shell.internal.VerbatimParser;

@Service
@Parsing(VerbatimParser.class)
@Command(
        scope = "device",
        name = "list",
        description = "Lists the configured devices and their states.",
        detailedDescription = """
                Usage: device:list
                Example: device:list --json""")
public final class DeviceList extends ListingCommand {
    /** One status for the whole row, so that its state and message belong together. */
    record Row(Device device, DeviceStatus status) {
        Row(Device device) {
            this(device, device.status());
        }
    }

    @Override
    protected void run(Call call) {
        call.args().end();
        print(call, listing(), call.devices().all().stream().map(Row::new).toList());
    }

    static Listing<Row> listing() {
        return new Listing<Row>(row -> DeviceJson.of(row.device(), row.status()))
                .tableOnly("name", row -> row.device().name())
                .tableOnly("family", row -> row.device().family())
                .tableOnly("port", row -> row.device().port())
                .tableOnly("state", row -> row.status().state())
                .tableOnly("message", row -> row.status().message());
    }
}
