package org.cellwright.mqtt.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cellwright.api.device.Device;
import org.cellwright.cell.CellStatus;
import org.cellwright.journal.RecordFeed;
import org.cellwright.json.CellJson;
import org.cellwright.json.DeviceJson;
import org.cellwright.json.JournalJson;
import org.cellwright.json.Json;
import org.cellwright.json.JsonObject;

/** What the messages say. */
final class Payloads {
    private Payloads() {}

    static String status(String station, String state) {
        return Json.write(new JsonObject().with("station", station).with("state", state));
    }

    static String of(RecordFeed.Entry record) {
        return Json.write(JournalJson.of(record));
    }

    /** By topic. Of two devices that claim one name, the first is shown. */
    static Map<String, String> states(Topics topics, List<Device> devices, List<CellStatus> cells) {
        Map<String, String> states = new HashMap<>();
        devices.forEach(device ->
                states.putIfAbsent(topics.device(device.name()), Json.write(DeviceJson.of(device, device.status()))));
        cells.forEach(cell -> states.putIfAbsent(topics.cell(cell.name()), Json.write(CellJson.of(cell))));
        return states;
    }
}
