package org.cellwright.simulator.gpib.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import org.cellwright.api.transport.Link;
import org.cellwright.simulator.ManualClock;
import org.cellwright.simulator.Simulation;
import org.cellwright.simulator.internal.SimTransport;
import org.cellwright.simulator.sms60.internal.Sms60Family;

/** Speaks to the adapter in its own language, with an SMS 60 at address 9 and a manual clock. */
final class Host {
    static final String SET_UP = "++savecfg 0\n++mode 1\n++auto 0\n++addr 9\n++eos 2\n++eoi 1\n";

    final ManualClock clock = new ManualClock();
    final Simulation simulation;
    private final Link link;

    Host(String options, String setUp) throws IOException {
        simulation = new SimTransport(clock, new Sms60Family(), new GpibFamily())
                .start("sms60", "table", "gpib:9@sim:?" + options);
        link = simulation.connect();
        say(setUp, 0);
    }

    /** Sends, lets time pass, and gives what has come. */
    String say(String text, long millis) throws IOException {
        link.write(text.getBytes(StandardCharsets.ISO_8859_1), Duration.ZERO);
        clock.advance(Duration.ofMillis(millis));
        byte[] buffer = new byte[1024];
        return new String(buffer, 0, link.read(buffer, Duration.ZERO), StandardCharsets.ISO_8859_1);
    }

    String fetch() throws IOException {
        return say("++read eoi\n", 0);
    }

    String ask(String query) throws IOException {
        return say(query + "\n", 70) + fetch();
    }
}
