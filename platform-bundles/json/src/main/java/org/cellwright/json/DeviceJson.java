package org.cellwright.json;

import org.cellwright.api.device.Device;
import org.cellwright.api.device.DeviceStatus;
import org.cellwright.api.device.TraceEntry;
import org.cellwright.api.io.LineStatus;
import org.cellwright.api.marking.StoredFile;
import org.cellwright.api.motion.AxisStatus;
import org.cellwright.api.motion.MotionAxis;
import org.cellwright.api.text.TraceText;
import org.osgi.annotation.versioning.ProviderType;

/** Devices and what they have. A status is passed in, so that all fields of a row belong to one moment. */
@ProviderType
public final class DeviceJson {
    private DeviceJson() {}

    public static JsonObject of(Device device, DeviceStatus status) {
        return new JsonObject()
                .with("name", device.name())
                .with("family", device.family())
                .with("port", device.port())
                .with("state", status.state())
                .with("message", status.message())
                .with("reason", status.reason());
    }

    public static JsonObject of(MotionAxis axis, AxisStatus status) {
        return new JsonObject()
                .with("name", axis.name())
                .with("device", axis.device())
                .with("position", status.position())
                .with("unit", axis.unit())
                .with("homed", status.homed())
                .with("moving", status.moving())
                .with(
                        "switches",
                        status.switches().stream().sorted().map(Json::word).toList());
    }

    public static JsonObject of(String device, LineStatus line) {
        return new JsonObject()
                .with("name", line.name())
                .with("device", device)
                .with("direction", Json.word(line.direction()))
                .with("number", line.number())
                .with("value", line.value());
    }

    public static JsonObject of(StoredFile file) {
        return new JsonObject()
                .with("name", file.name())
                .with("kind", Json.word(file.kind()))
                .with("size", file.size());
    }

    public static JsonObject of(TraceEntry entry) {
        return new JsonObject()
                .with("time", entry.time())
                .with("direction", Json.word(entry.direction()))
                .with("hex", entry.hex())
                .with("text", TraceText.readable(entry.bytes()));
    }
}
