package org.cellwright.laserbridge.internal;

import java.util.Collection;
import org.cellwright.api.device.DeviceListener;
import org.cellwright.api.equipment.Equipment;
import org.cellwright.api.guard.Guard;
import org.cellwright.api.transport.Transport;

/** What a bridge uses of the rest of the server. The collections are live, and safe to read from any thread. */
record Server(
        Equipment equipment,
        Collection<Transport> transports,
        Collection<Guard> guards,
        Collection<DeviceListener> listeners) {}
