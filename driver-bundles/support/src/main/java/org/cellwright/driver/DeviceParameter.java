package org.cellwright.driver;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.cellwright.api.device.Parameter;
import org.cellwright.api.device.ValueType;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A parameter and the code behind it, which runs on the line's thread.
 *
 * @param writer gets a value that has passed the parameter's type; never called if it is read-only
 */
@ProviderType
public record DeviceParameter(Parameter description, Supplier<Object> reader, Consumer<Object> writer) {
    public static DeviceParameter readOnly(
            String name, String description, ValueType type, String unit, Supplier<Object> reader) {
        return new DeviceParameter(
                new Parameter(name, description, type, unit, Parameter.Access.READ_ONLY), reader, value -> {});
    }

    /** One that can be written and is part of a backup. */
    public static DeviceParameter setting(
            String name,
            String description,
            ValueType type,
            String unit,
            Supplier<Object> reader,
            Consumer<Object> writer) {
        return new DeviceParameter(
                new Parameter(name, description, type, unit, Parameter.Access.SETTING), reader, writer);
    }

    public DeviceParameter with(Parameter.Access access) {
        return described(description.name(), access);
    }

    public DeviceParameter named(String name) {
        return described(name, description.access());
    }

    private DeviceParameter described(String name, Parameter.Access access) {
        return new DeviceParameter(
                new Parameter(name, description.description(), description.type(), description.unit(), access),
                reader,
                writer);
    }
}
