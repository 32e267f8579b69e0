package org.cellwright.laserbridge.internal;

import java.time.Instant;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.device.DeviceListener;
import org.cellwright.api.device.DeviceState;
import org.cellwright.api.device.DeviceStatus;
import org.cellwright.api.text.Words;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A bridge's status: that of its link, and while that is up, what else is wrong. Any thread may call it. */
final class StatusLight implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(StatusLight.class);

    private final String name;
    private final Collection<DeviceListener> listeners;
    private final Lane events;
    private final Map<String, String> notes = new TreeMap<>();
    private DeviceStatus status = new DeviceStatus(DeviceState.CONNECTING, Optional.empty(), "", Instant.now());

    StatusLight(String name, Collection<DeviceListener> listeners) {
        this.name = name;
        this.listeners = listeners;
        this.events = new Lane(name + "-status");
    }

    synchronized DeviceStatus status() {
        return status;
    }

    synchronized void online() {
        if (status.state() != DeviceState.ONLINE) {
            LOG.info("{} is ONLINE", name);
        }
        show(DeviceState.ONLINE, Optional.empty(), String.join("; ", notes.values()));
    }

    synchronized void down(CellwrightException why) {
        DeviceState state = why.reason() == Reason.MISCONFIGURED ? DeviceState.MISCONFIGURED : DeviceState.OFFLINE;
        if (show(state, Optional.of(why.reason()), why.getMessage())) {
            LOG.warn("{} is {}: {}", name, state, Words.visible(why.getMessage()));
        }
    }

    /** Says what is wrong with one subject, or with empty text that nothing is any more. Each change is logged once. */
    synchronized void note(String subject, String trouble) {
        String before = trouble.isEmpty() ? notes.remove(subject) : notes.put(subject, trouble);
        if (!trouble.isEmpty() && !trouble.equals(before)) {
            LOG.warn("{}: {}", name, Words.visible(trouble));
        }
        if (status.state() == DeviceState.ONLINE) {
            online();
        }
    }

    @Override
    public void close() {
        events.close();
    }

    private boolean show(DeviceState state, Optional<Reason> reason, String message) {
        if (state == status.state() && message.equals(status.message())) {
            return false;
        }
        DeviceStatus next = new DeviceStatus(state, reason, message, Instant.now());
        status = next;
        listeners.forEach(listener -> events.execute(() -> listener.statusChanged(name, next)));
        return true;
    }
}
