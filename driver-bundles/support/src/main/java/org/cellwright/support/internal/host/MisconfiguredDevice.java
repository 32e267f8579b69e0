package org.cellwright.support.internal.host;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.cellwright.api.Caller;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.Subscription;
import org.cellwright.api.device.Action;
import org.cellwright.api.device.Backup;
import org.cellwright.api.device.Device;
import org.cellwright.api.device.DeviceStatus;
import org.cellwright.api.device.Parameter;
import org.cellwright.api.device.TraceEntry;
import org.cellwright.support.internal.whiteboard.Whiteboard;

/** Stands in the lists for a configuration that cannot run, so that a wrong file never vanishes silently. */
record MisconfiguredDevice(DeviceConfiguration configuration, DeviceStatus status, Whiteboard whiteboard, Caller caller)
        implements Device {
    @Override
    public String name() {
        return configuration.name();
    }

    @Override
    public String family() {
        return configuration.family();
    }

    @Override
    public String port() {
        return configuration.port();
    }

    @Override
    public Map<String, String> identity() {
        return Map.of();
    }

    @Override
    public List<Parameter> parameters() {
        return List.of();
    }

    @Override
    public CompletableFuture<Object> get(String parameter) {
        return refused();
    }

    @Override
    public CompletableFuture<Void> set(String parameter, Object value, boolean force) {
        return refused();
    }

    @Override
    public CompletableFuture<Backup> backup() {
        return refused();
    }

    @Override
    public CompletableFuture<List<String>> restore(Backup backup, boolean force) {
        return refused();
    }

    @Override
    public CompletableFuture<byte[]> send(byte[] bytes, Duration listen) {
        return refused();
    }

    @Override
    public List<Action> actions() {
        return List.of();
    }

    @Override
    public CompletableFuture<String> run(String action, Map<String, ?> arguments) {
        return refused();
    }

    /** It has no link, so it cannot say that its controller is at rest. But a job that waits for it must hear. */
    @Override
    public CompletableFuture<Void> stop() {
        whiteboard.stopRequested(name(), caller);
        return refused();
    }

    @Override
    public List<TraceEntry> trace() {
        return List.of();
    }

    @Override
    public Subscription followTrace(Consumer<TraceEntry> follower) {
        return () -> {};
    }

    @Override
    public Device as(Caller other) {
        return new MisconfiguredDevice(configuration, status, whiteboard, other);
    }

    private <T> CompletableFuture<T> refused() {
        return CompletableFuture.failedFuture(new CellwrightException(Reason.MISCONFIGURED, status.message()));
    }
}
