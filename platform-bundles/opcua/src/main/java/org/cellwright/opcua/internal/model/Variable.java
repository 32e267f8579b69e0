package org.cellwright.opcua.internal.model;

import java.util.Optional;
import java.util.function.Function;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Range;

/** A value. Looking at it never waits. */
public record Variable(
        String name,
        Type type,
        String description,
        Function<Moment, Sample> source,
        Optional<Scale> scale,
        Optional<Input> input)
        implements Member {

    /** A number's range, and its unit or empty text. */
    public record Scale(String unit, Range range) {}

    /** Takes what an operator writes. */
    public interface Input {
        /** Whether it sets work off, and so is written after all else in its request. */
        boolean triggers();

        /**
         * Takes a value of the variable's type, or returns false.
         *
         * @param whole whether all else in the request has been taken
         */
        boolean write(Client client, Object value, boolean whole);

        /** An operator has tried to write something that is no value of the variable. */
        void missed();
    }

    public static Variable of(String name, Type type, String description, Function<Moment, Sample> source) {
        return new Variable(name, type, description, source, Optional.empty(), Optional.empty());
    }

    public static Variable fixed(String name, Type type, String description, Object value) {
        return of(name, type, description, moment -> Sample.of(value));
    }

    public Variable scaled(String unit, Range range) {
        return new Variable(name, type, description, source, Optional.of(new Scale(unit, range)), input);
    }

    public Variable taking(Input writes) {
        return new Variable(name, type, description, source, scale, Optional.of(writes));
    }

    /** Unknown if its source has just gone. */
    public Sample sample(Moment moment) {
        try {
            return source.apply(moment);
        } catch (CellwrightException gone) {
            return Sample.none(Quality.UNKNOWN);
        }
    }
}
