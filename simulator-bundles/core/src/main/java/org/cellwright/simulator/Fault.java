package org.cellwright.simulator;

import java.util.function.Consumer;
import java.util.function.Function;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Something that can be made to go wrong by name.
 *
 * @param description one line for a listing, with the arguments
 * @param prepare reads the arguments and changes nothing; what it returns is run if they are all right
 */
@ProviderType
public record Fault(String name, String description, Function<Options, Runnable> prepare) {
    /** A fault without arguments. */
    public static Fault plain(String name, String description, Runnable action) {
        return new Fault(name, description, arguments -> action);
    }

    /** A fault that lasts until it is injected again with {@code on=off}. */
    public static Fault lasting(String name, String description, Consumer<Boolean> action) {
        return new Fault(name, description + "; on=off ends it", arguments -> {
            boolean on = arguments.flag("on", true);
            return () -> action.accept(on);
        });
    }
}
