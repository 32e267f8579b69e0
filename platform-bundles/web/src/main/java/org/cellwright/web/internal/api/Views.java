package org.cellwright.web.internal.api;

import java.util.List;
import org.cellwright.api.Range;
import org.cellwright.api.device.Action;
import org.cellwright.api.device.Device;
import org.cellwright.api.device.DeviceStatus;
import org.cellwright.api.device.Parameter;
import org.cellwright.api.device.ValueType;
import org.cellwright.api.marking.MarkingHead;
import org.cellwright.api.motion.MotionAxis;
import org.cellwright.json.CellJson;
import org.cellwright.json.DeviceJson;
import org.cellwright.json.Json;
import org.cellwright.json.JsonObject;
import org.cellwright.web.internal.Services;

/** What the routes and the events show: the shell's fields, and what a page needs beyond them. None touches a wire. */
public record Views(Services services) {

    public List<JsonObject> devices() {
        return services.equipment().devices().stream().map(Views::of).toList();
    }

    public List<JsonObject> axes() {
        return services.equipment().axes().stream().map(Views::of).toList();
    }

    public List<JsonObject> lines() {
        return services.equipment().ioPorts().stream()
                .flatMap(port -> port.lines().stream().map(line -> DeviceJson.of(port.device(), line)))
                .toList();
    }

    public List<JsonObject> heads() {
        return services.equipment().heads().stream().map(Views::of).toList();
    }

    public List<JsonObject> cells() {
        return services.cells().list().stream().map(CellJson::of).toList();
    }

    static JsonObject of(Device device) {
        DeviceStatus status = device.status();
        return DeviceJson.of(device, status).with("since", status.since()).with("identity", device.identity());
    }

    static JsonObject of(MotionAxis axis) {
        return DeviceJson.of(axis, axis.status())
                .with("min", axis.travel().min())
                .with("max", axis.travel().max())
                .with("speed", axis.speed())
                .with("minSpeed", axis.speedRange().map(Range::min))
                .with("maxSpeed", axis.speedRange().map(Range::max))
                .with("requiresHome", axis.requiresHome())
                .with(
                        "capabilities",
                        axis.capabilities().stream().sorted().map(Json::word).toList());
    }

    static JsonObject of(MarkingHead head) {
        return new JsonObject()
                .with("name", head.name())
                .with("phase", head.phase().map(Json::word))
                .with(
                        "capabilities",
                        head.capabilities().stream().sorted().map(Json::word).toList());
    }

    static JsonObject of(Parameter parameter) {
        return new JsonObject()
                .with("name", parameter.name())
                .with("unit", parameter.unit())
                .with("writable", parameter.writable())
                .with("description", parameter.description())
                .with("needsForce", parameter.access() == Parameter.Access.FORCED)
                .with("type", of(parameter.type()));
    }

    static JsonObject of(Action action) {
        return new JsonObject()
                .with("name", action.name())
                .with("description", action.description())
                .with("acts", action.acts())
                .with(
                        "arguments",
                        action.arguments().stream()
                                .map(argument -> new JsonObject()
                                        .with("name", argument.name())
                                        .with("description", argument.description())
                                        .with("required", argument.required())
                                        .with("type", of(argument.type())))
                                .toList());
    }

    private static JsonObject of(ValueType type) {
        JsonObject json = new JsonObject();
        if (type instanceof ValueType.Whole whole) {
            return json.with("kind", "whole").with("min", whole.min()).with("max", whole.max());
        } else if (type instanceof ValueType.Decimal decimal) {
            return json.with("kind", "decimal")
                    .with("min", decimal.range().min())
                    .with("max", decimal.range().max());
        } else if (type instanceof ValueType.Text text) {
            return json.with("kind", "text").with("maxLength", text.maxLength());
        } else if (type instanceof ValueType.Choice choice) {
            return json.with("kind", "choice").with("options", choice.options());
        }
        return json.with("kind", "flag");
    }
}
