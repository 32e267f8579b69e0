package org.cellwright.web.internal.live;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.cellwright.access.Accounts;
import org.cellwright.access.Role;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.equipment.Equipment;
import org.cellwright.cell.Cells;
import org.cellwright.jobs.Jobs;
import org.cellwright.journal.Journal;
import org.cellwright.json.JsonObject;
import org.cellwright.web.internal.Services;
import org.cellwright.web.internal.Threads;
import org.cellwright.web.internal.api.DryRuns;
import org.cellwright.web.internal.api.PortReadings;
import org.cellwright.web.internal.api.Views;
import org.cellwright.web.internal.http.Call;
import org.cellwright.web.internal.http.Problem;
import org.cellwright.web.internal.http.Reply;
import org.cellwright.web.internal.http.Route;
import org.eclipse.jetty.http.HttpStatus;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The routes that tell how things stand, and the two threads that watch for them. */
public final class Live implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Live.class);
    private static final List<Class<?>> NEEDED =
            List.of(Accounts.class, Equipment.class, Cells.class, Journal.class, Jobs.class);

    private final Services services;
    private final Audience audience = new Audience();
    private final PartCounts counts = new PartCounts();
    private final ScheduledExecutorService devices = Threads.timer("events");
    private final ScheduledExecutorService records = Threads.timer("journal");
    private final JournalWatch journal;

    public Live(Services services, Views views, DryRuns dryRuns, PortReadings ports) {
        this.services = services;
        JobWatch jobs = new JobWatch(services, dryRuns, audience);
        journal = new JournalWatch(services, jobs, audience, counts);
        repeat(devices, DeviceWatch.TICK, jobs::look);
        repeat(devices, DeviceWatch.TICK, new DeviceWatch(services, views, audience, ports)::look);
        repeat(records, JournalWatch.TICK, journal::followRecords);
        repeat(records, JournalWatch.TICK, journal::showLists);
    }

    public List<Route> routes() {
        return List.of(
                Route.of("GET", Route.API + "/events", Role.VIEWER, this::events),
                Route.of(
                        "GET",
                        "/metrics",
                        Role.VIEWER,
                        call -> Metrics.scrape(services.equipment().devices(), counts)),
                Route.of("GET", "/health", Role.VIEWER, call -> health()).forAnybody());
    }

    @Override
    public void close() {
        if (devices.isShutdown()) {
            return;
        }
        devices.shutdown();
        records.execute(journal::close);
        records.shutdown();
        audience.dropAll();
    }

    private Reply events(Call call) {
        audience.checkRoom();
        return new Reply(
                HttpStatus.OK_200,
                Map.of("Content-Type", "text/event-stream", "X-Accel-Buffering", "no"),
                (request, response, end) -> {
                    if (request.getMethod().equals("HEAD")) {
                        end.succeeded();
                    } else {
                        audience.add(new EventStream(call.account(), request, response, end));
                    }
                });
    }

    /** Not about devices or the database: a supervisor that restarts the server cures neither. */
    private Reply health() {
        NEEDED.forEach(services::get);
        return Reply.json(new JsonObject().with("status", "up"));
    }

    private static void repeat(ScheduledExecutorService thread, Duration tick, Runnable look) {
        AtomicBoolean logged = new AtomicBoolean();
        Runnable guarded = () -> {
            try {
                look.run();
            } catch (CellwrightException | Problem away) {
                LOG.trace("A service is away, and says so itself", away);
            } catch (RuntimeException e) {
                if (!logged.getAndSet(true)) {
                    LOG.error("The events have met a defect", e);
                }
            }
        };
        var unused = thread.scheduleWithFixedDelay(guarded, 0, tick.toMillis(), TimeUnit.MILLISECONDS);
    }
}
