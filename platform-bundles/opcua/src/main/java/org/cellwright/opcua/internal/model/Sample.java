package org.cellwright.opcua.internal.model;

import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** A variable's value. */
public record Sample(@Nullable Object value, Quality quality) {
    /** An empty optional is unknown, and a constant is its name. */
    public static Sample of(Object value) {
        if (value instanceof Sample sample) {
            return sample;
        } else if (value instanceof Optional<?> optional) {
            return optional.map(Sample::of).orElse(none(Quality.UNKNOWN));
        } else if (value instanceof OptionalDouble number) {
            return number.isPresent() ? of(number.getAsDouble()) : none(Quality.UNKNOWN);
        }
        return new Sample(value instanceof Enum<?> constant ? constant.name() : value, Quality.GOOD);
    }

    public static Sample none(Quality why) {
        return new Sample(null, why);
    }

    public Sample old() {
        return quality == Quality.GOOD ? new Sample(value, Quality.OLD) : this;
    }
}
