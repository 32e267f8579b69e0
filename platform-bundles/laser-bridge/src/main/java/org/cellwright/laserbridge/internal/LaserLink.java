package org.cellwright.laserbridge.internal;

import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.device.Device;
import org.cellwright.api.device.DeviceStatistics;
import org.cellwright.api.device.TraceEntry;
import org.cellwright.api.text.Words;
import org.cellwright.api.transport.Link;
import org.cellwright.api.transport.LinkRequest;
import org.cellwright.api.transport.SerialFormat;
import org.cellwright.api.transport.Transport;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The link to the laser. It is opened again and again until it is closed. */
final class LaserLink implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(LaserLink.class);
    private static final SerialFormat FORMAT = SerialFormat.plain(9600);
    private static final Duration RETRY = Duration.ofMillis(500);
    private static final Duration PATIENCE = Duration.ofSeconds(1);

    /** Called on the reading thread. */
    interface Listener {
        void connected();

        void received(Command command);

        void lost();
    }

    private final BridgeSettings settings;
    private final Server server;
    private final StatusLight light;
    private final WireTrace trace;
    private final Listener listener;
    private final Thread reader;
    /** A port that takes no bytes must not hold up the stop for an open door. */
    private final Lane writer;

    private final CountDownLatch closed = new CountDownLatch(1);
    private final AtomicLong connections = new AtomicLong();
    private final AtomicLong errors = new AtomicLong();
    private volatile @Nullable Link link;

    LaserLink(BridgeSettings settings, Server server, StatusLight light, WireTrace trace, Listener listener) {
        this.settings = settings;
        this.server = server;
        this.light = light;
        this.trace = trace;
        this.listener = listener;
        this.reader = Lane.threads(settings.name() + "-in").newThread(this::keepConnected);
        this.writer = new Lane(settings.name() + "-out");
    }

    void start() {
        reader.start();
    }

    /** The laser asks and the bridge answers, so there are no round trips. */
    DeviceStatistics statistics() {
        return new DeviceStatistics(Math.max(0, connections.get() - 1), errors.get(), 0, Duration.ZERO);
    }

    /** Sends on the link that is open now, if the report is still true when its turn comes. */
    void send(Report report, BooleanSupplier stillTrue) {
        Link open = link;
        if (open == null) {
            return;
        }
        writer.execute(() -> {
            if (!stillTrue.getAsBoolean()) {
                return;
            }
            try {
                trace.add(TraceEntry.Direction.SENT, report.bytes());
                open.write(report.bytes(), PATIENCE);
            } catch (IOException | CellwrightException e) {
                // The reader then reports the loss.
                open.close();
            }
        });
    }

    /** Returns when the port is free, for a successor may want it at once. */
    @Override
    public void close() {
        closed.countDown();
        Optional.ofNullable(link).ifPresent(Link::close);
        writer.close();
        try {
            reader.join(5 * PATIENCE.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void keepConnected() {
        try {
            do {
                CellwrightException why = connectUntilLost();
                if (closed.getCount() > 0) {
                    light.down(why);
                }
            } while (!closed.await(RETRY.toMillis(), TimeUnit.MILLISECONDS));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private CellwrightException connectUntilLost() {
        LinkRequest request = new LinkRequest(settings.port(), settings.name(), "laser", FORMAT);
        try {
            checkNameIsFree();
            Transport transport = transportFor(request);
            try (Link open = transport.open(request)) {
                serve(open, transport);
            }
            return new CellwrightException(Reason.LINK_LOST, "the transport of " + settings.port() + " has stopped");
        } catch (IOException e) {
            return new CellwrightException(Reason.LINK_LOST, Objects.toString(e.getMessage(), e.toString()));
        } catch (RuntimeException e) {
            CellwrightException failure = CellwrightException.from(e);
            if (failure.reason() == Reason.INTERNAL
                    && !failure.getMessage().equals(light.status().message())) {
                LOG.error("The link of {} has met a defect", settings.name(), e);
            }
            return failure.reason() == Reason.MISCONFIGURED ? failure.at(settings.file()) : failure;
        }
    }

    private void serve(Link open, Transport transport) throws IOException {
        CommandDecoder decoder = new CommandDecoder(
                command -> {
                    light.note("wire", "");
                    listener.received(command);
                },
                () -> {
                    errors.incrementAndGet();
                    light.note(
                            "wire",
                            "bytes that are no command were skipped; check the cable and 9600 8N1, and see device:trace");
                });
        byte[] buffer = new byte[256];
        link = open;
        connections.incrementAndGet();
        try {
            listener.connected();
            light.online();
            while (closed.getCount() > 0 && server.transports().contains(transport)) {
                int count = open.read(buffer, PATIENCE);
                if (count == 0) {
                    decoder.silence();
                } else {
                    byte[] bytes = Arrays.copyOf(buffer, count);
                    trace.add(TraceEntry.Direction.RECEIVED, bytes);
                    decoder.accept(bytes);
                }
            }
        } finally {
            link = null;
            listener.lost();
        }
    }

    private void checkNameIsFree() {
        for (Device other : server.equipment().devices()) {
            boolean self =
                    other.family().equals(BridgeSettings.FAMILY) && other.name().equals(settings.name());
            if (!self && other.name().equalsIgnoreCase(settings.name())) {
                throw new CellwrightException(
                        Reason.MISCONFIGURED,
                        "the name " + Words.quote(settings.name()) + " is also that of a device of the family "
                                + other.family() + "; rename one of the files");
            }
        }
    }

    private Transport transportFor(LinkRequest request) {
        List<Transport> installed = List.copyOf(server.transports());
        try {
            Transport transport = installed.stream()
                    .filter(each -> each.handles(request.address()))
                    .findFirst()
                    .orElseThrow(() -> new CellwrightException(
                            Reason.MISCONFIGURED,
                            "no installed transport takes " + Words.quote(request.address()) + "; they take "
                                    + installed.stream().map(Transport::syntax).toList()));
            transport.line(request);
            return transport;
        } catch (CellwrightException wrong) {
            throw wrong.at("port");
        }
    }
}
