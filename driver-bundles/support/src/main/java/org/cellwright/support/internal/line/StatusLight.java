package org.cellwright.support.internal.line;

import java.util.Optional;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.device.DeviceState;
import org.cellwright.api.device.DeviceStatus;
import org.cellwright.api.text.Words;
import org.cellwright.support.internal.whiteboard.Whiteboard;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One device's status. Each change is logged once and told to the listeners. It may be read from any thread. */
public final class StatusLight {
    private static final Logger LOG = LoggerFactory.getLogger(StatusLight.class);

    private final String device;
    private final Whiteboard whiteboard;
    private volatile DeviceStatus status;

    public StatusLight(String device, Whiteboard whiteboard) {
        this.device = device;
        this.whiteboard = whiteboard;
        this.status = new DeviceStatus(DeviceState.CONNECTING, Optional.empty(), "", whiteboard.now());
    }

    public DeviceStatus status() {
        return status;
    }

    /** Tells the listeners the present status. */
    public void announce() {
        DeviceStatus shown = status;
        whiteboard.devices().tell(listener -> listener.statusChanged(device, shown));
    }

    public void show(DeviceState state, @Nullable CellwrightException cause) {
        String message = cause == null ? "" : cause.getMessage();
        if (state == status.state() && message.equals(status.message())) {
            return;
        }
        status = new DeviceStatus(
                state, Optional.ofNullable(cause).map(CellwrightException::reason), message, whiteboard.now());
        if (cause == null) {
            LOG.info("{} is {}", device, state);
        } else if (cause.reason() == Reason.NOT_FOUND || cause.reason() == Reason.STOPPED) {
            // Every device waits for its driver at a start, and leaves at a shutdown.
            LOG.info("{} is {}: {}", device, state, Words.visible(message));
        } else if (cause.reason() == Reason.INTERNAL) {
            LOG.error("{} is {}: {}", device, state, Words.visible(message), cause.getCause());
        } else {
            LOG.warn("{} is {}: {}", device, state, Words.visible(message));
        }
        announce();
    }
}
