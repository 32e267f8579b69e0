package org.cellwright.support.internal.host;

import java.time.Clock;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.device.DeviceState;
import org.cellwright.api.device.DeviceStatus;
import org.cellwright.api.equipment.PortProbe;
import org.cellwright.api.transport.Transport;
import org.cellwright.support.internal.line.Bus;
import org.cellwright.support.internal.whiteboard.Whiteboard;

/** Lets each driver in turn try to connect, as a device that nobody else sees. Connecting changes nothing. */
final class Prober implements PortProbe {
    private final Whiteboard whiteboard;
    private final Claims claims;
    private final Collection<VettedDriver> drivers;
    private final List<Transport> transports;
    private final Runnable onPortFreed;
    private final AtomicInteger count = new AtomicInteger();

    Prober(
            Whiteboard whiteboard,
            Claims claims,
            Collection<VettedDriver> drivers,
            List<Transport> transports,
            Runnable onPortFreed) {
        this.whiteboard = whiteboard;
        this.claims = claims;
        this.drivers = drivers;
        this.transports = transports;
        this.onPortFreed = onPortFreed;
    }

    @Override
    public List<String> families() {
        return inOrder().stream().map(VettedDriver::family).toList();
    }

    @Override
    public CompletableFuture<Optional<Found>> probe(Map<String, String> settings, List<String> families) {
        return whiteboard.inBackground(() -> {
            List<VettedDriver> known = inOrder();
            Set<VettedDriver> wanted = families.stream()
                    .map(family -> Directory.find(
                            "family that answers queries", family, known, VettedDriver::family, () -> ""))
                    .collect(Collectors.toSet());
            return tryEach(settings, known.stream().filter(wanted::contains).toList());
        });
    }

    private List<VettedDriver> inOrder() {
        return drivers.stream()
                .filter(driver -> driver.probeRank().isPresent())
                .sorted(Comparator.comparingInt(
                                (VettedDriver driver) -> driver.probeRank().getAsInt())
                        .thenComparing(VettedDriver::family))
                .toList();
    }

    private Optional<Found> tryEach(Map<String, String> settings, List<VettedDriver> candidates) {
        List<CellwrightException> refusals = new ArrayList<>();
        int tried = 0;
        for (VettedDriver driver : candidates) {
            try (Whiteboard unseen = new Whiteboard(Clock.systemUTC())) {
                Optional<Plan> plan = plan(driver, settings, unseen, refusals);
                if (plan.isEmpty()) {
                    continue;
                }
                // What the families before it have left in the device's buffer spoils the first query.
                Optional<Found> found = connect(plan.get(), unseen, tried++ > 0);
                if (found.isPresent()) {
                    return found;
                }
            }
        }
        if (!refusals.isEmpty() && refusals.size() == candidates.size()) {
            throw new CellwrightException(Reason.INVALID_INPUT, refusals.get(0).getMessage());
        }
        return Optional.empty();
    }

    private Optional<Plan> plan(
            VettedDriver driver, Map<String, String> settings, Whiteboard unseen, List<CellwrightException> refusals) {
        DeviceConfiguration configuration =
                new DeviceConfiguration(driver.family(), "_probe" + count.incrementAndGet(), settings);
        try {
            return Optional.of(Plan.of(configuration, driver, transports, unseen, () -> {}));
        } catch (CellwrightException refusal) {
            refusals.add(refusal);
            return Optional.empty();
        }
    }

    private Optional<Found> connect(Plan plan, Whiteboard unseen, boolean afterOthers) {
        claims.userOf(plan.line()).ifPresent(user -> {
            throw new CellwrightException(
                    Reason.BUSY, plan.configuration().port() + " is in use by the device " + user);
        });
        CompletableFuture<DeviceStatus> verdict = new CompletableFuture<>();
        unseen.devices().add((device, status) -> {
            if (status.state() != DeviceState.CONNECTING) {
                verdict.complete(status);
            }
        });
        Bus bus = claims.take(plan);
        if (afterOthers) {
            bus.expectSpoiledQuery();
        }
        plan.assembly().start(bus);
        try {
            DeviceStatus status = verdict.join();
            if (status.reason().equals(Optional.of(Reason.LINK_LOST))) {
                throw new CellwrightException(Reason.LINK_LOST, status.message());
            }
            return status.state() == DeviceState.OFFLINE
                    ? Optional.empty()
                    : Optional.of(new Found(
                            plan.driver().family(),
                            plan.assembly().services().device().identity()));
        } finally {
            plan.assembly().detach().join();
            claims.giveBack(plan);
            onPortFreed.run();
        }
    }
}
