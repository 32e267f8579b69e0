package org.cellwright.itests.endurance.inside;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import org.cellwright.simulator.LinkFaults;
import org.cellwright.simulator.SimClock;
import org.cellwright.simulator.Simulation;

/** What befalls a controller or its cable, at a request. */
enum Mishap {
    LINK_DROPS,
    REPLY_LATE,
    REPLY_LOST,
    REPLY_SPLIT,
    REPLY_GARBLED,
    REQUEST_LOST,
    SILENCE,
    DEAFNESS,
    RESTART,
    /** Axes are halted at the controller, or the head raises an error. */
    HALT;

    /** Those that take less time than a lost connection come twice as often. */
    private static final List<Mishap> URN = Stream.concat(
                    Stream.of(values()), Stream.of(REPLY_LATE, REPLY_LOST, REPLY_SPLIT, REPLY_GARBLED, REQUEST_LOST))
            .toList();

    static Mishap draw(Random random) {
        return URN.get(random.nextInt(URN.size()));
    }

    String label() {
        return "fault: " + name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    /** Called under the simulator's lock, before the request has its effect. */
    void strike(Family family, Simulation simulation, SimClock clock, Random random) {
        LinkFaults link = simulation.link();
        Duration soon = Duration.ofNanos(1 + random.nextInt(4_000_000));
        // From well within the reply's timeout to beyond the second try, and now and then beyond a move's timeout.
        Duration span = Duration.ofMillis(1 + random.nextInt(random.nextInt(8) == 0 ? 1500 : 200));
        switch (this) {
            case REPLY_LATE -> link.nextReply().delay(span);
            case REPLY_LOST -> link.nextReply().drop();
            case REPLY_SPLIT -> link.nextReply().split(span.dividedBy(2));
            case REPLY_GARBLED -> link.nextReply().garble();
            case REQUEST_LOST -> link.loseRequest("");
            case LINK_DROPS -> during(clock, soon, span, link::unplug, link::plugIn);
            case SILENCE -> during(clock, soon, span, () -> link.silence(true), () -> link.silence(false));
            case DEAFNESS -> during(clock, soon, span, () -> link.deafen(true), () -> link.deafen(false));
            // No real controller is back at once, though one with a fast clock is.
            case RESTART ->
                during(
                        clock,
                        soon,
                        span.plusMillis(100),
                        () -> {
                            simulation.inject("power-cycle");
                            link.deafen(true);
                        },
                        () -> link.deafen(false));
            case HALT -> clock.afterReal(soon, () -> simulation.inject(family == Family.E10 ? "error" : "halt"));
        }
    }

    private static void during(SimClock clock, Duration from, Duration length, Runnable begin, Runnable end) {
        clock.afterReal(from, begin);
        clock.afterReal(from.plus(length), end);
    }
}
