package org.cellwright.opcua.internal.model;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cellwright.access.Role;

/**
 * Something that a client can ask for.
 *
 * @param start begins the work and returns at once, since a stop on the same connection may be next in line
 */
public record Method(String name, String description, Role role, List<Input> inputs, Function<Call, Work> start)
        implements Member {

    /** An argument. */
    public record Input(String name, Type type, String description) {}

    public static final Input WAIT =
            new Input("Wait", Type.NUMBER, "Seconds to wait for the end, up to 60; 0 only starts the work");
    public static final Input KEY =
            new Input("Key", Type.TEXT, "Unique to this request, so that repeating it starts nothing; may be empty");
    public static final Input VALUES = new Input("Values", Type.TEXTS, "Each as NAME=value");

    /** An operator's method, which takes {@link #WAIT} after these arguments. */
    public static Method acting(
            String name, String description, Function<Call, CompletableFuture<?>> start, Input... inputs) {
        return starting(name, description, start.andThen(Work::of), inputs);
    }

    /** As {@link #acting}, for work that takes time to be admitted. */
    public static Method starting(String name, String description, Function<Call, Work> start, Input... inputs) {
        return new Method(
                name,
                description,
                Role.OPERATOR,
                Stream.concat(Stream.of(inputs), Stream.of(WAIT)).toList(),
                start);
    }

    /** A stop, which every account may ask for. */
    public static Method stop(String description, Function<Call, CompletableFuture<?>> start, Input... inputs) {
        return new Method("Stop", description, Role.VIEWER, List.of(inputs), start.andThen(Work::of));
    }

    public Method forAdmins() {
        return new Method(name, description, Role.ADMIN, inputs, start);
    }

    public boolean stops() {
        return role == Role.VIEWER;
    }
}
