package org.cellwright.laserbridge.internal;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import org.cellwright.api.Caller;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.Subscription;
import org.cellwright.api.device.Action;
import org.cellwright.api.device.Backup;
import org.cellwright.api.device.Device;
import org.cellwright.api.device.DeviceStatistics;
import org.cellwright.api.device.DeviceStatus;
import org.cellwright.api.device.Parameter;
import org.cellwright.api.device.TraceEntry;

/** A bridge as the shell and other interfaces see it: a status, a trace and a stop. */
record BridgeDevice(
        BridgeSettings settings,
        StatusLight light,
        WireTrace wire,
        LaserLink link,
        Function<Caller, CompletableFuture<Void>> halt,
        Caller caller)
        implements Device {
    @Override
    public String name() {
        return settings.name();
    }

    @Override
    public String family() {
        return BridgeSettings.FAMILY;
    }

    @Override
    public String port() {
        return settings.port();
    }

    @Override
    public DeviceStatus status() {
        return light.status();
    }

    @Override
    public Map<String, String> identity() {
        return Map.of();
    }

    @Override
    public DeviceStatistics statistics() {
        return link.statistics();
    }

    @Override
    public List<Parameter> parameters() {
        return List.of();
    }

    @Override
    public CompletableFuture<Object> get(String parameter) {
        return refused(Reason.NOT_FOUND, "has no parameters");
    }

    @Override
    public CompletableFuture<Void> set(String parameter, Object value, boolean force) {
        return refused(Reason.NOT_FOUND, "has no parameters");
    }

    @Override
    public List<Action> actions() {
        return List.of();
    }

    @Override
    public CompletableFuture<String> run(String action, Map<String, ?> arguments) {
        return refused(Reason.NOT_FOUND, "has no actions");
    }

    @Override
    public CompletableFuture<Backup> backup() {
        return refused(Reason.UNSUPPORTED, "has no settings besides " + settings.file());
    }

    @Override
    public CompletableFuture<List<String>> restore(Backup backup, boolean force) {
        return refused(Reason.UNSUPPORTED, "has no settings besides " + settings.file());
    }

    @Override
    public CompletableFuture<byte[]> send(byte[] bytes, Duration listen) {
        return refused(Reason.UNSUPPORTED, "sends no raw bytes, since a made-up status could start the laser");
    }

    @Override
    public CompletableFuture<Void> stop() {
        return halt.apply(caller);
    }

    @Override
    public List<TraceEntry> trace() {
        return wire.entries();
    }

    @Override
    public Subscription followTrace(Consumer<TraceEntry> follower) {
        return wire.follow(follower);
    }

    @Override
    public Device as(Caller other) {
        return new BridgeDevice(settings, light, wire, link, halt, other);
    }

    private <T> CompletableFuture<T> refused(Reason reason, String why) {
        return CompletableFuture.failedFuture(
                new CellwrightException(reason, "The laser bridge " + name() + " " + why));
    }
}
