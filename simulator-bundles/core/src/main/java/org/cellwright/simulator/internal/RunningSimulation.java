package org.cellwright.simulator.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.Subscription;
import org.cellwright.api.text.Words;
import org.cellwright.api.transport.Link;
import org.cellwright.simulator.Fault;
import org.cellwright.simulator.LinkFaults;
import org.cellwright.simulator.Options;
import org.cellwright.simulator.Simulation;
import org.cellwright.simulator.Simulator;
import org.cellwright.simulator.SimulatorFamily;
import org.cellwright.simulator.TcpService;
import org.cellwright.simulator.TimeSource;

/** A simulator on its bench. */
final class RunningSimulation implements Simulation {
    private final SimulationKey key;
    private final String address;
    private final SimBench bench;
    private final Simulator simulator;
    private final Map<String, Fault> faults = new LinkedHashMap<>();
    private final List<LoopbackServer> servers = new CopyOnWriteArrayList<>();

    RunningSimulation(SimulationKey key, String address, SimulatorFamily family, TimeSource time) {
        this.key = key;
        this.address = address.strip();
        Options options = SimAddress.options(address);
        // The key has dealt with it; reading makes it a known option.
        SimAddress.bus(options);
        bench = new SimBench(time, Timing.from(options), this::receive);
        simulator = family.create(options, bench);
        options.refuseUnknown();
        Stream.concat(NamedLinkFaults.of(bench.cable()).stream(), simulator.faults().stream())
                .forEach(fault -> faults.put(fault.name(), fault));
    }

    @Override
    public String family() {
        return key.family();
    }

    @Override
    public String device() {
        return key.name();
    }

    @Override
    public String address() {
        return address;
    }

    @Override
    public <T extends Simulator> T simulator(Class<T> type) {
        return type.cast(simulator);
    }

    @Override
    public Map<String, String> state() {
        return bench.clock().call(simulator::state);
    }

    @Override
    public void setInput(int input, boolean on) {
        bench.clock().run(() -> simulator.setInput(input, on));
    }

    @Override
    public List<String> violations() {
        return bench.violations();
    }

    @Override
    public byte[] received() {
        return bench.cable().received();
    }

    @Override
    public LinkFaults link() {
        return bench.cable();
    }

    @Override
    public Map<String, String> faults() {
        Map<String, String> described = new LinkedHashMap<>();
        faults.forEach((name, fault) -> described.put(name, fault.description()));
        return described;
    }

    @Override
    public void inject(String name, Map<String, String> arguments) {
        Fault fault = faults.get(name.strip().toLowerCase(Locale.ROOT));
        if (fault == null) {
            throw new CellwrightException(
                    Reason.NOT_FOUND, Words.quote(name) + " is not a fault; " + Words.suggest(name, faults.keySet()));
        }
        try {
            Options given = new Options(arguments);
            Runnable action = fault.prepare().apply(given);
            given.refuseUnknown();
            bench.clock().run(action);
        } catch (CellwrightException e) {
            throw e.at(fault.name());
        }
    }

    @Override
    public boolean connected() {
        return bench.cable().connected();
    }

    @Override
    public Link connect() throws IOException {
        return bench.cable().connect();
    }

    @Override
    public Subscription attach(InputStream fromHost, OutputStream toHost) throws IOException {
        return Attachment.start(device(), connect(), fromHost, toHost);
    }

    @Override
    public TcpService serve(int port) throws IOException {
        LoopbackServer server = LoopbackServer.start(this, port);
        servers.removeIf(LoopbackServer::isClosed);
        servers.add(server);
        return server;
    }

    void stop() {
        servers.forEach(LoopbackServer::close);
        bench.stop();
    }

    private void receive(byte[] bytes) {
        simulator.receive(bytes);
    }
}
