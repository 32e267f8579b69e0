package org.cellwright.web.internal.live;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.cellwright.api.equipment.Equipment;
import org.cellwright.api.io.IoPort;
import org.cellwright.cell.Cells;
import org.cellwright.json.JsonObject;
import org.cellwright.web.internal.Services;
import org.cellwright.web.internal.api.PortReadings;
import org.cellwright.web.internal.api.Views;

/** Shows the equipment ten times a second, from its cached status. */
final class DeviceWatch {
    static final Duration TICK = Duration.ofMillis(100);

    private static final int TICKS_A_READING = 3;
    private static final int TICKS_A_HEARTBEAT = 10;

    private final Services services;
    private final Views views;
    private final Audience audience;
    private final PortReadings ports;
    private long ticks;

    DeviceWatch(Services services, Views views, Audience audience, PortReadings ports) {
        this.ports = ports;
        this.services = services;
        this.views = views;
        this.audience = audience;
    }

    void look() {
        if (audience.isEmpty()) {
            ticks = 0;
            return;
        }
        Optional<Equipment> equipment = services.find(Equipment.class);
        if (equipment.isEmpty() || services.find(Cells.class).isEmpty()) {
            // A heartbeat would vouch for values that nobody can know.
            audience.dropAll();
            return;
        }
        audience.show("devices", views.devices());
        audience.show("axes", views.axes());
        audience.show("io", views.lines());
        audience.show("heads", views.heads());
        audience.show("cells", views.cells());
        if (ticks % TICKS_A_READING == 0) {
            for (IoPort port : equipment.get().ioPorts()) {
                var unused = ports.refresh(port);
            }
        }
        if (ticks++ % TICKS_A_HEARTBEAT == 0) {
            audience.dropSignedOut();
            audience.tell("heartbeat", new JsonObject().with("time", Instant.now()));
        }
    }
}
