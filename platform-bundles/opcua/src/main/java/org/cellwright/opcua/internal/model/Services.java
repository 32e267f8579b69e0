package org.cellwright.opcua.internal.model;

import java.util.Optional;
import org.cellwright.access.AuditLog;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.equipment.Equipment;

/** The platform's services. Each is looked up when it is needed, so sessions outlive their restarts. */
public interface Services {
    <T> Optional<T> find(Class<T> type);

    default <T> T get(Class<T> type) {
        return find(type)
                .orElseThrow(() -> new CellwrightException(
                        Reason.BUSY,
                        "The " + type.getSimpleName() + " service is not running; it may still be starting"));
    }

    default Equipment equipment() {
        return get(Equipment.class);
    }

    default void audit(Client client, String what) {
        find(AuditLog.class).ifPresent(log -> log.record(client.user(), client.origin(), what));
    }
}
