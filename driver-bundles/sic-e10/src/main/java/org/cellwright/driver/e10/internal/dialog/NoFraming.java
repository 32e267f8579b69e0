package org.cellwright.driver.e10.internal.dialog;

import java.util.Optional;
import java.util.function.Function;
import org.cellwright.driver.Incoming;
import org.cellwright.driver.Wire;
import org.cellwright.driver.e10.internal.protocol.Command;
import org.cellwright.driver.e10.internal.protocol.Message;

/** Strings as they are. */
public record NoFraming(Wire wire) implements Framing {
    @Override
    public Optional<String> obstacle(Command<?> command) {
        return Optional.empty();
    }

    @Override
    public <T> T ask(byte[] string, Function<Incoming, T> reply) {
        return wire.ask(string, reply);
    }

    @Override
    public <T> T act(byte[] string, Function<Incoming, T> reply) {
        return wire.act(string, reply);
    }

    @Override
    public void act(byte[] string) {
        wire.act(string);
    }

    @Override
    public Message read(Incoming in, Function<Incoming, Message> reader) {
        return reader.apply(in);
    }
}
