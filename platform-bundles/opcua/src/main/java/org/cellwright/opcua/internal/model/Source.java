package org.cellwright.opcua.internal.model;

import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;

/** A cached state from which several variables are taken. */
public record Source<T>(Supplier<T> state, Supplier<Quality> quality) {
    public static <T> Source<T> of(Supplier<T> state) {
        return new Source<>(state, () -> Quality.GOOD);
    }

    /** A state that means nothing unless its device is online. */
    public static <T> Source<T> on(Services services, String device, Supplier<T> state) {
        return new Source<>(
                state,
                () -> Quality.of(services.equipment().device(device).status().state()));
    }

    /** The part is as {@link Sample#of} takes it. */
    public Variable variable(String name, Type type, String description, Function<T, Object> part) {
        return asking(name, type, description, (known, moment) -> Sample.of(part.apply(known)));
    }

    public Variable asking(String name, Type type, String description, BiFunction<T, Moment, Sample> part) {
        return Variable.of(name, type, description, moment -> {
            Quality now = moment.of(quality);
            return now == Quality.GOOD ? part.apply(moment.of(state), moment) : Sample.none(now);
        });
    }
}
