package org.cellwright.itests.speed;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Arrays;
import org.cellwright.api.Subscription;
import org.cellwright.api.transport.Link;
import org.cellwright.simulator.Simulation;
import org.cellwright.simulator.Simulator;
import org.cellwright.simulator.TimeSource;
import org.cellwright.simulator.internal.SimTransport;

/** One simulated controller behind a pseudo-terminal, paced at 9600 baud. It lives on its rack's thread. */
final class Plug implements TimeSource {
    static final int BAUD = 9600;

    private final Rack rack;
    private final Model model;
    private final long origin = System.nanoTime();
    private final int master = Linux.posix_openpt(Linux.OPEN_FLAGS);
    private final byte[] buffer = new byte[1024];
    private final String path;
    /** Held open, because the master is hung up whenever nobody has the slave open. */
    private final int slave;

    private final Simulation simulation;
    private final Link link;
    private Observations seen = new Observations();
    /** The simulator's time. It stands at each event's due time, so that starts and ends are exact. */
    private long now;

    Plug(Rack rack, Model model) {
        this.rack = rack;
        this.model = model;
        Linux.unlockpt(master);
        path = Linux.ptsname(master);
        slave = Linux.open(path, Linux.OPEN_FLAGS);
        byte[] termios = new byte[256];
        Linux.tcgetattr(slave, termios);
        Linux.cfmakeraw(termios);
        Linux.tcsetattr(slave, 0, termios);
        // A controller whose clock is slow keeps the line's true rate.
        String address = "sim:?baud=" + Math.round(BAUD / model.pace()) + model.options();
        simulation = new SimTransport(this, model.simulator()).start(model.family(), "plug", address);
        try {
            link = simulation.connect();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    String path() {
        return path;
    }

    int master() {
        return master;
    }

    /** What has been seen since the last call. The host must have done nothing that the manual forbids. From any thread. */
    Observations take() {
        return rack.call(this::takeNow);
    }

    Observations takeNow() {
        assertThat(simulation.violations()).isEmpty();
        Observations taken = seen;
        seen = new Observations();
        return taken;
    }

    @Override
    public long nanos() {
        return now;
    }

    @Override
    public Subscription at(long nanos, Runnable task) {
        return rack.at(real(nanos), () -> {
            now = Math.max(now, nanos);
            task.run();
            passOn();
        });
    }

    void receive(long nanoTime) {
        int count = (int) Linux.read(master, buffer, buffer.length);
        if (count > 0) {
            seen.fromHost(System.nanoTime(), buffer[0]);
            now = Math.max(now, (long) ((double) (nanoTime - origin) * model.pace()));
            try {
                link.write(Arrays.copyOf(buffer, count), Duration.ZERO);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            passOn();
        }
    }

    private void passOn() {
        seen.state(real(now), model.busy().test(simulation.simulator(Simulator.class)));
        try {
            int count = link.read(buffer, Duration.ZERO);
            if (count > 0) {
                seen.toHost(System.nanoTime(), buffer[count - 1]);
                Linux.write(master, buffer, count);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private long real(long nanos) {
        return origin + (long) Math.ceil((double) nanos / model.pace());
    }

    void close() {
        Linux.close(slave);
        Linux.close(master);
    }
}
