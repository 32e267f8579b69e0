package org.cellwright.laserbridge.internal;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.stream.Collectors;
import org.cellwright.api.Caller;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.device.Device;
import org.cellwright.api.device.DeviceListener;
import org.cellwright.api.device.DeviceStatus;
import org.cellwright.api.io.LineListener;
import org.cellwright.api.io.LineStatus;
import org.cellwright.api.motion.AxisListener;
import org.cellwright.api.motion.AxisStatus;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One laser and its axes. It hands whatever happens, on any thread, to the one thread that decides. */
final class Bridge implements AxisListener, LineListener, DeviceListener, AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Bridge.class);
    private static final Duration REVIEW = Duration.ofMillis(100);
    private static final Duration LEAVING = Duration.ofSeconds(10);

    private final BridgeSettings settings;
    private final Caller caller;
    private final StatusLight light;
    private final WireTrace trace;
    private final LaserLink link;
    private final Optional<Door> door;
    private final ScheduledExecutorService thread;
    private final Map<Integer, Channel> channels = new TreeMap<>();
    private final List<Target> targets = new ArrayList<>();
    private boolean doorClosed = true;
    private volatile boolean leaving;

    /** @param nanos the time by which a door's reading grows stale */
    Bridge(BridgeSettings settings, Server server, LongSupplier nanos) {
        String name = settings.name();
        this.settings = settings;
        caller = Caller.named("the laser bridge " + name);
        light = new StatusLight(name, server.listeners());
        trace = new WireTrace(name);
        thread = new ScheduledThreadPoolExecutor(1, Lane.threads(name), new ThreadPoolExecutor.DiscardPolicy());
        door = settings.door().map(line -> new Door(line, server.equipment(), light, nanos));
        link = new LaserLink(settings, server, light, trace, new Laser());
        for (Gearing gearing : settings.axes()) {
            Target target = new Target(gearing, server, caller);
            targets.add(target);
            channels.put(
                    gearing.number(),
                    new Channel(
                            gearing,
                            target,
                            new Reporter(gearing, link::send),
                            this::post,
                            trouble -> note(gearing.number(), trouble)));
        }
    }

    void start() {
        if (!settings.problems().isEmpty()) {
            light.down(new CellwrightException(Reason.MISCONFIGURED, String.join("; ", settings.problems()))
                    .at(settings.file()));
            return;
        }
        var unused =
                thread.scheduleWithFixedDelay(() -> run(this::review), 0, REVIEW.toMillis(), TimeUnit.MILLISECONDS);
        link.start();
    }

    Device device() {
        return new BridgeDevice(settings, light, trace, link, this::stop, Caller.ANONYMOUS);
    }

    @Override
    public void axisChanged(String axis, AxisStatus status) {
        if (settings.axes().stream().anyMatch(gearing -> gearing.target().equalsIgnoreCase(axis))) {
            forAll(channel -> channel.axisChanged(axis, status));
        }
    }

    /** An opening counts even if the door has closed again by now. A closing is believed only from the port itself. */
    @Override
    public void lineChanged(String device, LineStatus line) {
        if (door.filter(ours -> ours.is(line)).isPresent()) {
            post(() -> {
                if (!line.value().orElse(false)) {
                    setDoor(false);
                }
            });
        }
    }

    @Override
    public void statusChanged(String device, DeviceStatus status) {
        status.reason()
                .ifPresent(reason -> stopped(device, new CellwrightException(reason, status.message()).at(device)));
    }

    @Override
    public void stopRequested(String device, Caller by) {
        if (!by.equals(caller)) {
            stopped(device, new CellwrightException(Reason.STOPPED, by + " has stopped " + device));
        }
    }

    /** Takes no more commands, stops what it moves, and frees the port. */
    @Override
    public void close() {
        CompletableFuture<Void> atRest =
                abandon(new CellwrightException(Reason.STOPPED, "the bridge is leaving"), true);
        try {
            atRest.get(LEAVING.toMillis(), TimeUnit.MILLISECONDS);
        } catch (ExecutionException | TimeoutException e) {
            LOG.warn(
                    "{} has left, and its axes may be moving: {}",
                    settings.name(),
                    Objects.toString(e.getCause(), "they did not come to rest in time"));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        link.close();
        thread.shutdown();
        light.down(new CellwrightException(Reason.STOPPED, "it has been removed or reconfigured"));
        light.close();
    }

    private CompletableFuture<Void> stop(Caller by) {
        // Completed elsewhere, since a caller's next stage may block.
        return abandon(new CellwrightException(Reason.STOPPED, by + " has stopped " + settings.name()), false)
                .whenCompleteAsync((nothing, thrown) -> {});
    }

    private synchronized CompletableFuture<Void> abandon(CellwrightException why, boolean forGood) {
        if (leaving) {
            return CompletableFuture.failedFuture(
                    new CellwrightException(Reason.STOPPED, settings.name() + " has left"));
        }
        leaving = forGood;
        return CompletableFuture.completedFuture(why)
                .thenComposeAsync(
                        cause -> {
                            if (forGood) {
                                door.ifPresent(Door::close);
                            }
                            return CompletableFuture.allOf(channels.values().stream()
                                    .map(channel -> channel.abandon(cause))
                                    .toArray(CompletableFuture<?>[]::new));
                        },
                        thread);
    }

    private void stopped(String device, CellwrightException why) {
        // Ahead of the look at the door, whose closing would start the very move that was stopped.
        thread.execute(() -> guarded(() -> channels.values().forEach(channel -> channel.deviceStopped(device, why))));
    }

    private void forAll(Consumer<Channel> step) {
        post(() -> channels.values().forEach(step));
    }

    private void post(Runnable step) {
        thread.execute(() -> run(step));
    }

    /** No step sees the door as closed when its port knows better, and the door's closing comes after the step. */
    private void run(Runnable step) {
        guarded(() -> {
            if (!isDoorClosed()) {
                setDoor(false);
            }
            step.run();
            setDoor(isDoorClosed());
        });
    }

    private void guarded(Runnable step) {
        if (leaving || !settings.problems().isEmpty()) {
            return;
        }
        try {
            step.run();
        } catch (RuntimeException e) {
            LOG.error("{} has met a defect", settings.name(), e);
            var unused = abandon(CellwrightException.from(e), false);
        }
    }

    private boolean isDoorClosed() {
        return door.map(Door::isClosed).orElse(true);
    }

    private void setDoor(boolean closed) {
        if (closed != doorClosed) {
            doorClosed = closed;
            if (!closed) {
                // On some controllers the stop of one axis ends the moves of all.
                channels.values().forEach(Channel::expectHalt);
            }
            channels.values().forEach(channel -> channel.door(closed));
        }
    }

    private void review() {
        channels.values().forEach(Channel::review);
        light.note(
                "targets",
                targets.stream()
                        .map(Target::absence)
                        .filter(text -> !text.isEmpty())
                        .collect(Collectors.joining("; ")));
    }

    private void note(int axis, String trouble) {
        light.note("axis " + axis, trouble.isEmpty() ? "" : "axis " + axis + ": " + trouble);
    }

    private final class Laser implements LaserLink.Listener {
        @Override
        public void connected() {
            forAll(channel -> {
                if (!doorClosed) {
                    channel.tellDoor();
                }
            });
        }

        @Override
        public void received(Command command) {
            Channel channel = channels.get(command.axis());
            if (channel == null) {
                note(
                        command.axis(),
                        command + " was ignored, because " + BridgeSettings.targetKey(command.axis()) + " is not set");
                return;
            }
            // At once, since the end of the older move may be ahead of this command in the queue.
            long serial = channel.reporter().supersede();
            post(() -> channel.command(command, serial));
        }

        @Override
        public void lost() {
            channels.values().forEach(channel -> channel.reporter().supersede());
            var unused = abandon(new CellwrightException(Reason.LINK_LOST, "the link to the laser was lost"), false);
        }
    }
}
