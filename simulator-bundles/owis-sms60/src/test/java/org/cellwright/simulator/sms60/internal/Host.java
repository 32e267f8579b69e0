package org.cellwright.simulator.sms60.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.cellwright.kit.ManualHost;

/** A patient host on a manual clock. */
final class Host extends ManualHost {
    final Sms60Simulator sms;

    Host(String options) {
        super(new Sms60Family(), options);
        sms = simulation.simulator(Sms60Simulator.class);
    }

    /** Sends commands that are separated by spaces, 70 ms apart, and gives the replies separated by bars. */
    String ask(String commands) {
        Arrays.stream(commands.split(" +", -1)).forEach(command -> {
            write(command + "\r");
            pass(70);
        });
        return read().lines().collect(Collectors.joining("|"));
    }

    /** Sends commands that have no reply, and waits for any motion to end. */
    void run(String commands) {
        assertThat(ask(commands)).isEmpty();
        pass(3_600_000);
    }
}
