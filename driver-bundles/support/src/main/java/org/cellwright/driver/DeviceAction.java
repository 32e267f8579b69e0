package org.cellwright.driver;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.cellwright.api.device.Action;
import org.osgi.annotation.versioning.ProviderType;

/**
 * An action and the code behind it, which runs on the line's thread.
 *
 * @param code gets the arguments that were given, each checked against its type, and returns a text for the user
 * @param recovers whether it only halts or clears an error. Guards see it as a reset, which a stopped cell allows.
 */
@ProviderType
public record DeviceAction(Action description, Function<Map<String, Object>, String> code, boolean recovers) {

    public DeviceAction(Action description, Function<Map<String, Object>, String> code) {
        this(description, code, false);
    }

    /** One that acts, and takes no arguments. */
    public static DeviceAction of(String name, String description, Supplier<String> code) {
        return new DeviceAction(new Action(name, description, List.of(), true), arguments -> code.get());
    }

    /** This action, as one that {@link #recovers}. It must start no motion and switch no output on. */
    public DeviceAction recovering() {
        return new DeviceAction(description, code, true);
    }
}
