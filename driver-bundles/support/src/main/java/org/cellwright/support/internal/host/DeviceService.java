package org.cellwright.support.internal.host;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;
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
import org.cellwright.api.guard.Operation;
import org.cellwright.driver.DeviceParameter;
import org.cellwright.support.internal.line.BoundAction;
import org.cellwright.support.internal.line.Session;
import org.cellwright.support.internal.whiteboard.Futures;

/** One working controller as callers see it. */
record DeviceService(DeviceConfiguration configuration, Extras extras, Caller caller) implements Device {
    private static final Duration LONGEST_LISTEN = Duration.ofMinutes(1);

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
    public DeviceStatus status() {
        return session().status();
    }

    @Override
    public Map<String, String> identity() {
        return listed(extras::identity, Map.of());
    }

    @Override
    public DeviceStatistics statistics() {
        return session().statistics();
    }

    @Override
    public List<Parameter> parameters() {
        return listed(extras::parameters, List.<DeviceParameter>of()).stream()
                .map(DeviceParameter::description)
                .toList();
    }

    @Override
    public CompletableFuture<Object> get(String parameter) {
        return promise(() -> session().call(null, extras.parameter(parameter).reader()));
    }

    @Override
    public CompletableFuture<Void> set(String name, Object value, boolean force) {
        return promise(() -> {
            DeviceParameter parameter = extras.parameter(name);
            Object checked = Extras.checked(parameter.description(), value, force);
            return Futures.withoutValue(extras.change(
                    Operation.Kind.CONFIGURE,
                    parameter.description().name(),
                    caller,
                    Futures.returningTrue(() -> parameter.writer().accept(checked))));
        });
    }

    @Override
    public List<Action> actions() {
        return listed(extras::actions, List.<BoundAction>of()).stream()
                .map(BoundAction::description)
                .toList();
    }

    @Override
    public CompletableFuture<String> run(String action, Map<String, ?> arguments) {
        return promise(() -> extras.run(action, arguments, caller));
    }

    @Override
    public CompletableFuture<Backup> backup() {
        return promise(() -> new Backups(family(), extras).save());
    }

    @Override
    public CompletableFuture<List<String>> restore(Backup backup, boolean force) {
        return promise(() -> new Backups(family(), extras).restore(backup, force, caller));
    }

    @Override
    public CompletableFuture<byte[]> send(byte[] bytes, Duration listen) {
        byte[] copy = bytes.clone();
        return promise(() -> {
            if (copy.length == 0 || listen.isNegative() || listen.compareTo(LONGEST_LISTEN) > 0) {
                throw new CellwrightException(
                        Reason.INVALID_INPUT, "give at least one byte, and listen for up to a minute");
            }
            return session()
                    .call(
                            new Operation(Operation.Kind.ACTION, name(), "send", caller),
                            () -> session().sendRaw(copy, listen));
        });
    }

    @Override
    public CompletableFuture<Void> stop() {
        session().whiteboard().stopRequested(name(), caller);
        return promise(session()::stop);
    }

    @Override
    public List<TraceEntry> trace() {
        return session().trace().entries();
    }

    @Override
    public Subscription followTrace(Consumer<TraceEntry> follower) {
        return session().trace().follow(follower);
    }

    @Override
    public Device as(Caller other) {
        return new DeviceService(configuration, extras, other);
    }

    @Override
    public String toString() {
        return "device " + name();
    }

    /** One broken driver must not spoil a listing of all devices. Whoever uses the thing itself gets the failure. */
    private <T> T listed(Supplier<T> description, T none) {
        try {
            return description.get();
        } catch (CellwrightException broken) {
            session().warnOfDefect(broken);
            return none;
        }
    }

    private Session session() {
        return extras.session();
    }

    private <T> CompletableFuture<T> promise(Supplier<CompletableFuture<T>> work) {
        return session().whiteboard().promise(work);
    }
}
