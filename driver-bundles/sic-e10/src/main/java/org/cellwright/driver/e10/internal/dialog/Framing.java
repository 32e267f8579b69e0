package org.cellwright.driver.e10.internal.dialog;

import java.util.Optional;
import java.util.function.Function;
import org.cellwright.driver.Incoming;
import org.cellwright.driver.Wire;
import org.cellwright.driver.e10.internal.protocol.Command;
import org.cellwright.driver.e10.internal.protocol.Message;

/** How strings travel on the link. The exchanges are those of {@link Wire}. */
public interface Framing {
    /** Why this command or its answer cannot travel, if it cannot. From any thread. */
    Optional<String> obstacle(Command<?> command);

    <T> T ask(byte[] string, Function<Incoming, T> reply);

    <T> T act(byte[] string, Function<Incoming, T> reply);

    void act(byte[] string);

    /** Has a reader take one message out of its framing. */
    Message read(Incoming in, Function<Incoming, Message> reader);
}
