package org.cellwright.laserbridge.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import org.cellwright.api.device.DeviceListener;
import org.cellwright.api.device.DeviceState;
import org.cellwright.api.equipment.Equipment;
import org.cellwright.api.guard.Guard;
import org.cellwright.api.transport.Transport;
import org.cellwright.kit.Rig;
import org.cellwright.simulator.Simulation;
import org.cellwright.simulator.internal.SimTransport;
import org.cellwright.simulator.laseraxis.internal.LaserFamily;
import org.cellwright.simulator.laseraxis.internal.LaserSimulator;

/** A simulated laser, and a bridge that is wired to it. */
final class Laser implements AutoCloseable {
    private static final String PORT = "sim:?crossing=20s";

    final SimTransport transport = new SimTransport(new LaserFamily());
    final Simulation cable = transport.start("laser", "laser", PORT);
    final LaserSimulator sim = cable.simulator(LaserSimulator.class);
    final List<Transport> transports = new CopyOnWriteArrayList<>(List.of(transport));
    final List<Guard> guards = new CopyOnWriteArrayList<>();
    final List<DeviceListener> listeners = new CopyOnWriteArrayList<>();
    final AtomicLong nanos = new AtomicLong();
    final Bridge bridge;

    /** @param settings like {@code door=shut axis.1.target=x} */
    Laser(Equipment equipment, String settings) {
        Map<String, String> properties =
                new HashMap<>(Map.of("service.pid", "cellwright.laserbridge~laser", "port", PORT));
        for (String setting : settings.split(" ", -1)) {
            String[] pair = setting.split("=", 2);
            properties.put(pair[0], pair[1]);
        }
        bridge = new Bridge(
                BridgeSettings.read(properties), new Server(equipment, transports, guards, listeners), nanos::get);
    }

    void connect() {
        bridge.start();
        Rig.until(bridge.device(), DeviceState.ONLINE);
    }

    List<String> frames(int axis) {
        return sim.frames(axis).stream().map(Object::toString).toList();
    }

    String message() {
        return bridge.device().status().message();
    }

    @Override
    public void close() {
        bridge.close();
        transport.close();
    }
}
