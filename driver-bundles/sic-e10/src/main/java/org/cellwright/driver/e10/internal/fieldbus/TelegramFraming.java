package org.cellwright.driver.e10.internal.fieldbus;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.cellwright.api.CellwrightException;
import org.cellwright.driver.Incoming;
import org.cellwright.driver.Wire;
import org.cellwright.driver.e10.internal.dialog.Framing;
import org.cellwright.driver.e10.internal.protocol.Command;
import org.cellwright.driver.e10.internal.protocol.Message;
import org.cellwright.driver.e10.internal.protocol.Protocol;

/**
 * Strings in telegrams. Each string begins with a null telegram: after a retry or a reconnection nobody knows what the
 * board saw last, and it would ignore the same again.
 */
public final class TelegramFraming implements Framing {
    private static final Duration RECEIPT = Duration.ofMillis(300);

    private final Wire wire;
    private final Duration cycle;
    private final TelegramReader reader = new TelegramReader();

    /** The cycle is how long a telegram that gets no receipt must stand for the board to see it. */
    public TelegramFraming(Wire wire, Duration cycle) {
        this.wire = wire;
        this.cycle = cycle;
    }

    @Override
    public Optional<String> obstacle(Command<?> command) {
        if (command.answerSize() > Telegrams.PAYLOAD) {
            return Optional.of("the answer about the " + command.subject() + " does not fit a fieldbus telegram in the "
                    + command.form().word() + " protocol; use a serial or TCP link"
                    + (command.form() == Protocol.TEXT ? ", or what the binary protocol has for it" : ""));
        }
        int size = command.bytes().length;
        return size > Telegrams.LONGEST_STRING
                ? Optional.of("the " + command.subject() + " comes to " + size + " bytes, and a fieldbus carries "
                        + Telegrams.LONGEST_STRING + "; shorten it, or use a serial or TCP link")
                : Optional.empty();
    }

    /** All telegrams go within one exchange, so that no probe can come between them. */
    @Override
    public <T> T ask(byte[] string, Function<Incoming, T> reply) {
        List<byte[]> telegrams = Telegrams.of(string);
        return wire.ask(Telegrams.neutral(), in -> {
            wire.pause(cycle);
            in.allow(cycle);
            wire.send(telegrams.get(0));
            return finish(telegrams, reply, in);
        });
    }

    @Override
    public <T> T act(byte[] string, Function<Incoming, T> reply) {
        List<byte[]> telegrams = Telegrams.of(string);
        separate();
        return wire.act(telegrams.get(0), in -> finish(telegrams, reply, in));
    }

    @Override
    public void act(byte[] string) {
        separate();
        Telegrams.of(string).forEach(wire::act);
    }

    @Override
    public Message read(Incoming in, Function<Incoming, Message> inner) {
        return reader.read(in, inner);
    }

    private void separate() {
        wire.send(Telegrams.neutral());
        wire.pause(cycle);
    }

    private <T> T finish(List<byte[]> telegrams, Function<Incoming, T> reply, Incoming in) {
        for (int sent = 1; sent < telegrams.size(); sent++) {
            in.allow(RECEIPT.plus(cycle));
            if (!reader.takeReceipt(sent, RECEIPT, in)) {
                wire.pause(cycle);
            }
            try {
                wire.send(telegrams.get(sent));
            } catch (CellwrightException brokenOff) {
                // The board holds half a string, which only a probe may complete.
                wire.distrust();
                throw brokenOff;
            }
        }
        return reply.apply(in);
    }
}
