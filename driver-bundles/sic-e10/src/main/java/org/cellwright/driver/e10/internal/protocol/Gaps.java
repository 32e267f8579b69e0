package org.cellwright.driver.e10.internal.protocol;

import java.time.Duration;

/** The silences by which messages are told apart. */
public final class Gaps {
    /** Bytes that belong together follow each other within this, even through a USB or network converter. */
    public static final Duration WITHIN_MESSAGE = Duration.ofMillis(150);

    /** While a reply is due there is no hurry, so one that a network has torn apart is waited for. */
    public static final Duration WITHIN_REPLY = Duration.ofMillis(500);

    public static final Duration WITHIN_BURST = Duration.ofMillis(10);

    private Gaps() {}
}
