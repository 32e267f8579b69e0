package org.cellwright.transport.gpib.internal;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.text.Words;
import org.cellwright.api.transport.Link;
import org.cellwright.api.transport.LinkRequest;
import org.cellwright.api.transport.Transport;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/** Opens {@code gpib:<address>@<port of the adapter>}, on whichever other transport takes that port. */
@Component(service = Transport.class)
public final class GpibTransport implements Transport, AutoCloseable {
    private record Line(Transport carrier, String name) {}

    /** Is locked while its adapter opens, so that only the stations of one line wait for each other. */
    private static final class Slot {
        volatile @Nullable Adapter adapter;
    }

    private final List<Transport> carriers;
    private final Map<Line, Slot> lines = new ConcurrentHashMap<>();
    private final AtomicInteger opened = new AtomicInteger((int) System.nanoTime());

    /** With the transports that are added later. */
    public GpibTransport() {
        this(List.of());
    }

    public GpibTransport(List<? extends Transport> others) {
        carriers = new CopyOnWriteArrayList<>(others);
    }

    @Reference(
            cardinality = ReferenceCardinality.MULTIPLE,
            policy = ReferencePolicy.DYNAMIC,
            target = "(!(component.name=org.cellwright.transport.gpib.internal.GpibTransport))")
    public void addTransport(Transport carrier) {
        carriers.add(carrier);
    }

    /** Fails the links that run on it. */
    public void removeTransport(Transport carrier) {
        carriers.remove(carrier);
        lines.forEach((line, slot) -> {
            if (line.carrier().equals(carrier)) {
                lines.remove(line);
                Adapter adapter = slot.adapter;
                if (adapter != null) {
                    adapter.end(gone(line));
                }
            }
        });
    }

    @Deactivate
    @Override
    public void close() {
        carriers.forEach(this::removeTransport);
    }

    @Override
    public String syntax() {
        return GpibAddress.SYNTAX;
    }

    @Override
    public boolean handles(String address) {
        return GpibAddress.matches(address);
    }

    @Override
    public String line(LinkRequest request) {
        GpibAddress address = GpibAddress.parse(request.address());
        // A missing transport is no mistake yet: bundles start in any order, and open() is tried until it is there.
        return carrierOf(address)
                .map(carrier -> carrier.line(address.beneath(request)))
                .orElse(address.port());
    }

    @Override
    public String station(LinkRequest request) {
        return Integer.toString(GpibAddress.parse(request.address()).station());
    }

    @Override
    public Link open(LinkRequest request) throws IOException {
        try {
            GpibAddress address = GpibAddress.parse(request.address());
            Transport carrier = carrierOf(address).orElseThrow(() -> noCarrier(address));
            LinkRequest beneath = address.beneath(request);
            return open(new Line(carrier, carrier.line(beneath)), address, beneath);
        } catch (CellwrightException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    private Link open(Line line, GpibAddress address, LinkRequest beneath) throws IOException {
        Slot slot = lines.computeIfAbsent(line, absent -> new Slot());
        synchronized (slot) {
            Adapter running = slot.adapter;
            Optional<Link> joined = running == null ? Optional.empty() : running.join(address);
            if (joined.isPresent()) {
                return joined.get();
            }
            Adapter fresh = Adapter.on(line.carrier().open(beneath), address.port(), opened.incrementAndGet());
            slot.adapter = fresh;
            if (!carriers.contains(line.carrier()) || !slot.equals(lines.get(line))) {
                lines.remove(line, slot);
                fresh.end(gone(line));
                throw new IOException(gone(line));
            }
            return fresh.join(address)
                    .orElseThrow(() -> new IOException("The GPIB adapter on " + address.port() + " is lost again"));
        }
    }

    private Optional<Transport> carrierOf(GpibAddress address) {
        return carriers.stream().filter(each -> each.handles(address.port())).findFirst();
    }

    private IOException noCarrier(GpibAddress address) {
        String installed = carriers.stream().map(Transport::syntax).sorted().collect(Collectors.joining("; "));
        return new IOException("No installed transport takes the GPIB adapter's port " + Words.quote(address.port())
                + "; install its feature" + (installed.isEmpty() ? "" : ", or write one of: " + installed));
    }

    private static String gone(Line line) {
        return "The transport of the GPIB adapter on " + line.name() + " has been stopped";
    }
}
