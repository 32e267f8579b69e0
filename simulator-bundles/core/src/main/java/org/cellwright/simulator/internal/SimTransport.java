package org.cellwright.simulator.internal;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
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
    private final Map<String, Simulation> latest = new TreeMap<>();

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
            Predicate<Simulation> gone = simulation -> simulation.family().equals(family.family());
            running.values().stream().filter(gone).forEach(RunningSimulation::stop);
            running.values().removeIf(gone);
            latest.values().removeIf(gone);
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
        SimulationKey key = new SimulationKey(request.family(), request.device(), request.address());
        SimulatorFamily family = families.get(key.family());
        // Only its family knows the other options; without it they are checked when the link opens.
        checked(
                key,
                () -> family == null
                        ? Timing.from(SimAddress.options(key.address()))
                        : new RunningSimulation(key, family, new ManualClock()));
        return "sim:" + request.family() + "/" + request.device();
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
        return Optional.ofNullable(latest.get(device));
    }

    @Override
    public synchronized List<Simulation> list() {
        return List.copyOf(latest.values());
    }

    @Override
    public synchronized Simulation start(String family, String device, String address) {
        SimulatorFamily maker = families.get(family);
        if (maker == null) {
            String name = Words.visible(family);
            throw new CellwrightException(
                    Reason.NOT_FOUND,
                    "There is no simulator for " + name + "; install the feature cellwright-simulator-" + name);
        }
        Simulation simulation = running.computeIfAbsent(
                new SimulationKey(family, device, address.strip()),
                key -> checked(key, () -> new RunningSimulation(key, maker, time)));
        latest.put(device, simulation);
        return simulation;
    }

    private static <T> T checked(SimulationKey key, Supplier<T> reading) {
        try {
            return reading.get();
        } catch (CellwrightException e) {
            throw new CellwrightException(Reason.MISCONFIGURED, e.getMessage()).at(Words.quote(key.address()));
        }
    }
}
