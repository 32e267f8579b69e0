package org.cellwright.simulator.internal;

import java.time.Duration;
import java.util.Arrays;
import java.util.function.Consumer;
import org.cellwright.simulator.ReplyFaults;

/** Says how a reply is put on the wire, and hands that to the trap that waits for the reply. */
record SpoiledReply(Wire wire, Consumer<Consumer<byte[]>> trap) implements ReplyFaults {
    @Override
    public void drop() {
        trap.accept(reply -> {});
    }

    @Override
    public void delay(Duration by) {
        trap.accept(reply -> wire.carry(reply, by));
    }

    @Override
    public void garble() {
        trap.accept(reply -> {
            int count = reply.length > 1 ? reply.length - 1 : reply.length;
            for (int i = 0; i < count; i++) {
                reply[i] = (byte) ((reply[i] ^ 0x2A) | 0x80);
            }
            wire.carry(reply, Duration.ZERO);
        });
    }

    @Override
    public void split(Duration gap) {
        trap.accept(reply -> {
            wire.carry(Arrays.copyOf(reply, reply.length / 2), Duration.ZERO);
            wire.carry(Arrays.copyOfRange(reply, reply.length / 2, reply.length), gap);
        });
    }

    @Override
    public void replace(byte[] reply) {
        byte[] instead = reply.clone();
        trap.accept(original -> wire.carry(instead, Duration.ZERO));
    }
}
