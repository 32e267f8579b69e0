package org.cellwright.kit;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cellwright.simulator.ReplyFaults;
import org.junit.jupiter.params.provider.Arguments;

/** What can befall one exchange. */
enum Spoil {
    LOST_REQUEST,
    LOST_REPLY,
    LATE_REPLY,
    GARBLED_REPLY,
    SPLIT_REPLY;

    /** A sweep over the exchanges of an operation is shared among this many tests, which run at once. */
    static final int LANES = 3;

    static Stream<Arguments> sweeps() {
        return Stream.of(values())
                .flatMap(spoil -> IntStream.rangeClosed(1, LANES).mapToObj(first -> Arguments.of(spoil, first)));
    }

    void befall(ReplyFaults reply) {
        switch (this) {
            case LOST_REQUEST, LOST_REPLY -> reply.drop();
            case LATE_REPLY -> reply.delay(Stand.REPLY_TIMEOUT.multipliedBy(3).dividedBy(2));
            case GARBLED_REPLY -> reply.garble();
            case SPLIT_REPLY -> reply.split(Stand.REPLY_TIMEOUT.dividedBy(15));
        }
    }
}
