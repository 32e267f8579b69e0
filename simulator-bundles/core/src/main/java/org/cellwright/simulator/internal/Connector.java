package org.cellwright.simulator.internal;

import java.io.ByteArrayOutputStream;
import java.util.OptionalInt;
import org.cellwright.simulator.BusConnector;
import org.cellwright.simulator.Instrument;
import org.cellwright.simulator.SimClock;

/** Takes the host's place on an instrument's cable. An adapter's lock is always taken before an instrument's. */
final class Connector implements BusConnector {
    private final Instrument instrument;
    private final SimClock clock;
    private final Cable cable;
    private final ByteArrayOutputStream said = new ByteArrayOutputStream();

    Connector(Instrument instrument, SimBench bench) {
        this.instrument = instrument;
        clock = bench.clock();
        cable = bench.cable();
        cable.divert(said::writeBytes);
    }

    @Override
    public void listen(byte[] message, boolean eoi) {
        clock.run(() -> {
            if (cable.admits(message)) {
                instrument.listen(message.clone(), eoi);
            }
        });
    }

    @Override
    public void talk() {
        clock.run(() -> {
            if (said.size() == 0 && !cable.carriesReply()) {
                instrument.talk();
            }
        });
    }

    @Override
    public void collect(Listener listener) {
        Runnable handOver = clock.call(() -> {
            byte[] bytes = said.toByteArray();
            boolean eoi = !cable.carriesReply();
            said.reset();
            return bytes.length == 0 ? () -> {} : () -> listener.hear(bytes, eoi);
        });
        handOver.run();
    }

    @Override
    public boolean requestsService() {
        return clock.call(instrument::requestsService);
    }

    @Override
    public OptionalInt serialPoll() {
        return clock.call(instrument::serialPoll);
    }

    @Override
    public void clear() {
        clock.run(() -> {
            said.reset();
            instrument.clear();
        });
    }

    @Override
    public void trigger() {
        clock.run(instrument::trigger);
    }
}
