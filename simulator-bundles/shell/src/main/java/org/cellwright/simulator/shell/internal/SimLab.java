package org.cellwright.simulator.shell.internal;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.text.Words;
import org.cellwright.simulator.Simulation;
import org.cellwright.simulator.Simulators;
import org.cellwright.simulator.TcpService;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** The running simulators by name, and the TCP ports on which the shell has put them. */
@Component(service = SimLab.class, immediate = true)
public final class SimLab {
    private final Simulators simulators;
    private final Map<Simulation, TcpService> served = new HashMap<>();

    @Activate
    public SimLab(@Reference Simulators simulators) {
        this.simulators = simulators;
    }

    List<Simulation> all() {
        return simulators.list();
    }

    Simulation named(String name) {
        return find(name)
                .orElseThrow(() -> new CellwrightException(
                        Reason.NOT_FOUND,
                        "No simulator runs as " + Words.quote(name) + "; "
                                + Words.suggest(
                                        name,
                                        all().stream().map(Simulation::device).toList())));
    }

    /** Starts a simulator that no device of this server uses. */
    synchronized Simulation start(String family, String name, String address) {
        // A second one under the name would hide the first from the other commands.
        find(name).ifPresent(this::checkFree);
        return simulators.start(family.toLowerCase(Locale.ROOT), Words.checkName(name), address);
    }

    synchronized String serve(Simulation simulation, int port) {
        checkFree(simulation);
        try {
            TcpService service = simulation.serve(port);
            served.put(simulation, service);
            return service.address();
        } catch (IOException e) {
            throw new CellwrightException(
                    Reason.BUSY, "TCP port " + port + " cannot be used (" + e.getMessage() + "); choose another");
        }
    }

    synchronized void stopServing(Simulation simulation) {
        TcpService service = served.remove(simulation);
        if (service == null) {
            throw new CellwrightException(Reason.NOT_FOUND, simulation.device() + " is not being served");
        }
        service.close();
    }

    synchronized Optional<String> servedAt(Simulation simulation) {
        return Optional.ofNullable(served.get(simulation)).map(TcpService::address);
    }

    @Deactivate
    synchronized void close() {
        served.values().forEach(TcpService::close);
        served.clear();
    }

    private Optional<Simulation> find(String name) {
        return simulators
                .find(name)
                .or(() -> all().stream()
                        .filter(simulation -> simulation.device().equalsIgnoreCase(name))
                        .findFirst());
    }

    private void checkFree(Simulation simulation) {
        Optional<String> address = servedAt(simulation);
        if (address.isPresent()) {
            throw new CellwrightException(
                    Reason.DUPLICATE,
                    simulation.device() + " is already served at " + address.get() + "; end that with --stop");
        } else if (simulation.connected()) {
            throw new CellwrightException(
                    Reason.BUSY,
                    "A device is connected to " + simulation.device()
                            + ", and a simulator has one host; serve a new one with another name and --family");
        }
    }
}
