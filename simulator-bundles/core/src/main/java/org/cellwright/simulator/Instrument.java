package org.cellwright.simulator;

import java.util.OptionalInt;
import org.osgi.annotation.versioning.ConsumerType;

/** A simulator's IEEE-488 interface. It is called like the {@link Simulator}: one call at a time, never blocking. */
@ConsumerType
public interface Instrument {
    /** Takes one whole message with its terminator, and whether EOI came with its last byte. */
    void listen(byte[] message, boolean eoi);

    /** Is addressed to talk, and gives one message to {@link Bench#reply}, or none. EOI comes with its last byte. */
    void talk();

    /** Whether it holds the SRQ line. */
    boolean requestsService();

    /** The status byte, or none if the interface is dead. */
    OptionalInt serialPoll();

    /** Selected device clear. */
    void clear();

    /** Group execute trigger. */
    void trigger();
}
