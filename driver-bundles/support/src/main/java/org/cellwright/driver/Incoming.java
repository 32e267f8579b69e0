package org.cellwright.driver;

import java.time.Duration;
import org.osgi.annotation.versioning.ProviderType;

/** The bytes of one reply or unasked message, as they arrive. */
@ProviderType
public interface Incoming {
    /** The next byte, from 0 to 255. If it does not come within the reply timeout, the exchange ends. */
    int next();

    /** The next byte without taking it, or -1 if none comes within this time. */
    int peek(Duration wait);

    /** The next bytes. The timeout grows by the time that they need on the line. */
    byte[] next(int count);

    /** Takes the bytes up to and including {@code end}, and returns those before it, one character each. */
    default String until(char end) {
        return untilAny(String.valueOf(end));
    }

    /** As {@link #until}, for a line that ends in any one of these characters. */
    default String untilAny(String ends) {
        StringBuilder line = new StringBuilder();
        for (int value = next(); ends.indexOf(value) < 0; value = next()) {
            line.append((char) value);
        }
        return line.toString();
    }

    /** Fetches the reply again, on a bus whose device says "nothing yet" when it is addressed too soon. */
    void fetchAgain();

    /** Gives the device this much more time, for a reply that follows slow work. */
    void allow(Duration more);

    /** An exception to throw for bytes that make no sense here. */
    RuntimeException garbled(String what);
}
