package org.cellwright.simulator.internal;

import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.text.Words;
import org.cellwright.api.transport.Link;
import org.cellwright.api.transport.LinkRequest;
import org.cellwright.api.transport.Transport;
import org.cellwright.simulator.ManualClock;
import org.cellwright.simulator.Simulation;
import org.cellwright.simulator.SimulatorFamily;
import org.cellwright.simulator.Simulators;
import org.cellwright.simulator.TimeSource;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/**
 * The {@code sim:} transport, which keeps each simulator until its family or this bundle goes. Without OSGi:
 *
 * <pre>{@code
 * SimTransport transport = new SimTransport(new Sms60Family());
 * Simulation table = transport.start("sms60", "table", "sim:?speedup=10");
 * }</pre>
 */
// Immediate, or the simulators would lose their state whenever no driver holds this service.
@Component(
        service = {Transport.class, Simulators.class},
        immediate = true)
public final class SimTransport implements Transport, Simulators, AutoCloseable {
    private final TimeSource time;
    private final Map<String, SimulatorFamily> families = new HashMap<>();
    private final Map<SimulationKey, RunningSimulation> running = new HashMap<>();
    private final Map<String, SimulationKey> latest = new HashMap<>();
    private final Map<String, SimulationKey> buses = new HashMap<>();

    /** In real time, with the families that are added later. */
    public SimTransport() {
        this(new RealTime());
    }

    /** In real time. */
    public SimTransport(SimulatorFamily... families) {
        this(new RealTime(), families);
    }

    public SimTransport(TimeSource time, SimulatorFamily... families) {
        this.time = time;
        Arrays.stream(families).forEach(this::addFamily);
    }

    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    public synchronized void addFamily(SimulatorFamily family) {
        families.put(family.family(), family);
    }

    /** Stops the family's simulators, which would otherwise hold on to the classes of a bundle that has gone. */
    public synchronized void removeFamily(SimulatorFamily family) {
        if (families.remove(family.family(), family)) {
            List<RunningSimulation> racks = running.values().stream()
                    .filter(simulation -> simulation.family().equals(family.family()))
                    .map(RunningSimulation::rack)
                    .toList();
            Predicate<RunningSimulation> gone = simulation -> racks.contains(simulation.rack());
            running.values().stream().filter(gone).forEach(RunningSimulation::stop);
            running.values().removeIf(gone);
            latest.values().removeIf(key -> !key.isBus() && !running.containsKey(key));
        }
    }

    /** Stops every simulator, with its links and servers. */
    @Deactivate
    @Override
    public synchronized void close() {
        List.copyOf(families.values()).forEach(this::removeFamily);
        if (time instanceof RealTime own) {
            own.stop();
        }
    }

    @Override
    public String syntax() {
        return "sim:";
    }

    @Override
    public boolean handles(String address) {
        return SimAddress.matches(address);
    }

    @Override
    public synchronized String line(LinkRequest request) {
        String address = request.address();
        Optional<Seat> seat = Seat.of(request.family(), request.device(), address);
        if (seat.isPresent()) {
            return line(seat.get());
        }
        SimulationKey key = checked(address, () -> SimulationKey.of(request.family(), request.device(), address));
        SimulatorFamily family = families.get(key.family());
        // Only its family knows the other options; without it they are checked when the link opens.
        checked(
                address,
                () -> family == null
                        ? Timing.from(SimAddress.options(address))
                        : new RunningSimulation(key, address, family, new ManualClock()));
        if (key.isBus()) {
            checkAgrees(key, address);
            // One device opens a shared line for all, so this is all that is heard of the others.
            latest.put(request.device(), key);
        }
        return key.line();
    }

    private String line(Seat seat) {
        SimulationKey adapter = checked(seat.port(), seat::adapterKey);
        SimulatorFamily family = families.get(seat.family());
        if (family != null) {
            checked(seat.port(), () -> instrument(seat, family, new ManualClock()));
            if (adapter.isBus() && families.containsKey(Seat.ADAPTER)) {
                // Only the first station opens the adapter's link, so the others must take their seats here.
                start(seat);
            }
        }
        return adapter.line();
    }

    @Override
    public Link open(LinkRequest request) throws IOException {
        try {
            return start(request.family(), request.device(), request.address()).connect();
        } catch (CellwrightException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    @Override
    public synchronized Optional<Simulation> find(String device) {
        return Optional.ofNullable(latest.getOrDefault(device, buses.get(device)))
                .map(running::get);
    }

    @Override
    public synchronized List<Simulation> list() {
        return Stream.concat(latest.values().stream(), buses.values().stream())
                .distinct()
                .<Simulation>flatMap(key -> Stream.ofNullable(running.get(key)))
                .sorted(Comparator.comparing(Simulation::device))
                .toList();
    }

    @Override
    public synchronized Simulation start(String family, String device, String address) {
        Optional<Seat> seat = Seat.of(family, device, address);
        if (seat.isPresent()) {
            return start(seat.get());
        }
        SimulatorFamily maker = installed(family);
        SimulationKey key = checked(address, () -> SimulationKey.of(family, device, address));
        if (key.isBus()) {
            checkAgrees(key, address);
        }
        Simulation simulation = running.computeIfAbsent(
                key, absent -> checked(address, () -> new RunningSimulation(key, address, maker, time)));
        latest.put(device, key);
        if (key.isBus()) {
            buses.put(key.name(), key);
        }
        return simulation;
    }

    private Simulation start(Seat seat) {
        SimulatorFamily maker = installed(seat.family());
        SimulatorFamily adapters = installed(Seat.ADAPTER);
        SimulationKey key = checked(seat.port(), seat::key);
        SimulationKey adapterKey = seat.adapterKey();
        checkAgrees(key, seat.port());
        RunningSimulation instrument = running.get(key);
        if (instrument == null) {
            RunningSimulation made = checked(seat.port(), () -> instrument(seat, maker, time));
            RunningSimulation adapter = running.computeIfAbsent(
                    adapterKey, absent -> new RunningSimulation(adapterKey, seat.adapterAddress(), adapters, time));
            made.putOn(adapter, seat.station());
            running.put(key, made);
            instrument = made;
        }
        latest.put(seat.device(), key);
        buses.put(adapterKey.name(), adapterKey);
        if (key.isBus()) {
            buses.put(key.name(), key);
        }
        return instrument;
    }

    private static RunningSimulation instrument(Seat seat, SimulatorFamily family, TimeSource time) {
        return new RunningSimulation(seat.key(), seat.port(), family, time, Optional.of(seat));
    }

    private SimulatorFamily installed(String family) {
        SimulatorFamily maker = families.get(family);
        if (maker == null) {
            String name = Words.visible(family);
            throw new CellwrightException(
                    Reason.NOT_FOUND,
                    "There is no simulator for " + name + "; install the feature cellwright-simulator-" + name);
        }
        return maker;
    }

    /** A running bus cannot take other options, and ignoring them would hide a mistake. */
    private void checkAgrees(SimulationKey bus, String address) {
        Simulation first = running.get(bus);
        if (first != null && !SimAddress.includes(first.address(), address)) {
            throw new CellwrightException(
                            Reason.MISCONFIGURED,
                            "the bus " + bus.name() + " already runs as " + Words.quote(first.address())
                                    + "; give the same options, or another bus name")
                    .at(Words.quote(address));
        }
    }

    private static <T> T checked(String address, Supplier<T> reading) {
        try {
            return reading.get();
        } catch (CellwrightException e) {
            throw new CellwrightException(Reason.MISCONFIGURED, e.getMessage()).at(Words.quote(address));
        }
    }
}
