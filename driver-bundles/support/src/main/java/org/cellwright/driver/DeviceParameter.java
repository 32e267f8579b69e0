package org.cellwright.driver;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.cellwright.api.device.Parameter;
import org.cellwright.api.device.ValueType;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A parameter and the code behind it, which runs on the line's thread.
 *
 * @param writer gets a value that has passed the parameter's type; empty if it is read-only
 */
@ProviderType
public record DeviceParameter(Parameter description, Supplier<Object> reader, Optional<Consumer<Object>> writer) {
    public static DeviceParameter readOnly(
            String name, String description, ValueType type, String unit, Supplier<Object> reader) {
        return new DeviceParameter(new Parameter(name, description, type, unit, false), reader, Optional.empty());
    }

    public static DeviceParameter writable(
            String name,
            String description,
            ValueType type,
            String unit,
            Supplier<Object> reader,
            Consumer<Object> writer) {
        return new DeviceParameter(new Parameter(name, description, type, unit, true), reader, Optional.of(writer));
    }
}
