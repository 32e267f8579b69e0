package org.cellwright.simulator.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.Subscription;
import org.cellwright.api.text.Words;
import org.cellwright.api.transport.Link;
import org.cellwright.simulator.BusAdapter;
import org.cellwright.simulator.Fault;
import org.cellwright.simulator.LinkFaults;
import org.cellwright.simulator.Options;
import org.cellwright.simulator.Simulation;
import org.cellwright.simulator.Simulator;
import org.cellwright.simulator.SimulatorFamily;
import org.cellwright.simulator.TcpService;
import org.cellwright.simulator.TimeSource;
import org.jspecify.annotations.Nullable;

/** A simulator on its bench. */
final class RunningSimulation implements Simulation {
    private final SimulationKey key;
    private final String address;
    private final SimBench bench;
    private final Simulator simulator;
    private final Map<String, Fault> faults = new LinkedHashMap<>();
    private final List<LoopbackServer> servers = new CopyOnWriteArrayList<>();
    private final Optional<Connector> connector;
    private volatile @Nullable RunningSimulation adapter;

    RunningSimulation(SimulationKey key, String address, SimulatorFamily family, TimeSource time) {
        this(key, address, family, time, Optional.empty());
    }

    /** With a seat, it is an instrument that waits to be put on an adapter. */
    RunningSimulation(SimulationKey key, String address, SimulatorFamily family, TimeSource time, Optional<Seat> seat) {
        this.key = key;
        this.address = address.strip();
        Options options = SimAddress.options(address);
        // The key has dealt with it; reading makes it a known option.
        SimAddress.bus(options);
        Timing timing = Timing.from(options);
        if (seat.isPresent() && !timing.byteTime().isZero()) {
            throw new CellwrightException(Reason.INVALID_INPUT, "baud: IEEE-488 has no baud rate; leave it out");
        }
        bench = new SimBench(time, timing, this::receive);
        simulator = family.create(options, bench);
        connector = seat.map(place -> new Connector(simulator.switchToIeee488(place.station(), options), bench));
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
        return Stream.concat(Stream.ofNullable(adapter), Stream.of(this))
                .flatMap(each -> each.bench.violations().stream())
                .toList();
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
            // The adapter's lock comes first, since a fault of the link may reach its cable.
            rack().bench.clock().run(() -> bench.clock().run(action));
        } catch (CellwrightException e) {
            throw e.at(fault.name());
        }
    }

    @Override
    public boolean connected() {
        return bench.cable().plug().connected();
    }

    @Override
    public Link connect() throws IOException {
        return bench.cable().plug().connect();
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

    void putOn(RunningSimulation bus, int station) {
        bus.bench.clock().run(() -> bus.simulator(BusAdapter.class).connect(station, connector.orElseThrow()));
        bench.cable().hangOn(bus.bench.cable());
        adapter = bus;
    }

    /** The same for an adapter and all of its instruments, which stop together. */
    RunningSimulation rack() {
        return Objects.requireNonNullElse(adapter, this);
    }

    void stop() {
        servers.forEach(LoopbackServer::close);
        bench.stop();
    }

    private void receive(byte[] bytes) {
        simulator.receive(bytes);
    }
}
