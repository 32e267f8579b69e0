package org.cellwright.api.device;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Something that one controller family can be told to do.
 *
 * @param acts whether it can move, switch, mark or change the controller, and so must pass the guards
 */
@ProviderType
public record Action(String name, String description, List<Argument> arguments, boolean acts) {
    public Action {
        arguments = List.copyOf(arguments);
    }

    /** A named value that an action takes. */
    @ProviderType
    public record Argument(String name, String description, ValueType type, boolean required) {}
}
