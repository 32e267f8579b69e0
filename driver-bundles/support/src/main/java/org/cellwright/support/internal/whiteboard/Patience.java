package org.cellwright.support.internal.whiteboard;

import java.time.Duration;

/**
 * How long other people's code is waited for.
 *
 * @param departure for those who want to finish something before a device leaves
 * @param answer for a driver's method that only describes or creates
 * @param hang for a line's thread that shows no sign of life
 */
public record Patience(Duration departure, Duration answer, Duration hang) {
    public static final Patience USUAL =
            new Patience(Duration.ofSeconds(60), Duration.ofSeconds(5), Duration.ofSeconds(15));

    public Patience withDeparture(Duration other) {
        return new Patience(other, answer, hang);
    }
}
