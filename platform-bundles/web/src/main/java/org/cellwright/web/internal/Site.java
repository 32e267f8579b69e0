package org.cellwright.web.internal;

import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import org.cellwright.access.Accounts;
import org.cellwright.access.AuditLog;
import org.cellwright.web.internal.api.AxisRoutes;
import org.cellwright.web.internal.api.CellRoutes;
import org.cellwright.web.internal.api.DeviceRoutes;
import org.cellwright.web.internal.api.DryRuns;
import org.cellwright.web.internal.api.HeadRoutes;
import org.cellwright.web.internal.api.JobRoutes;
import org.cellwright.web.internal.api.Jogs;
import org.cellwright.web.internal.api.JournalRoutes;
import org.cellwright.web.internal.api.LineRoutes;
import org.cellwright.web.internal.api.Operations;
import org.cellwright.web.internal.api.PortReadings;
import org.cellwright.web.internal.api.RequestKeys;
import org.cellwright.web.internal.api.Uploads;
import org.cellwright.web.internal.api.Views;
import org.cellwright.web.internal.http.Gate;
import org.cellwright.web.internal.http.Route;
import org.cellwright.web.internal.http.Router;
import org.cellwright.web.internal.http.Sessions;
import org.cellwright.web.internal.live.Live;

/** All routes, and what they remember. It outlives a change of the port, and so do sessions and idempotency keys. */
final class Site implements AutoCloseable {
    private final ExecutorService slow = Threads.pool("work", 4, 64);
    private final ExecutorService heavy = Threads.pool("check", 2, 16);
    private final ExecutorService exports = Threads.pool("export", 2, 2);
    private final Jogs jogs;
    private final Live live;
    private final List<Route> routes;
    private final Router router;

    Site(Services services, LongSupplier nanoTime) {
        AuditLog audit =
                (user, origin, what) -> services.find(AuditLog.class).ifPresent(log -> log.record(user, origin, what));
        Gate gate = new Gate(() -> services.get(Accounts.class), new Sessions(nanoTime));
        RequestKeys keys = new RequestKeys(nanoTime);
        Operations operations = new Operations(keys);
        Views views = new Views(services);
        DryRuns dryRuns = new DryRuns();
        jogs = new Jogs(nanoTime);
        PortReadings ports = new PortReadings();
        live = new Live(services, views, dryRuns, ports);
        routes = Stream.of(
                        new PageRoutes(gate, services).routes(),
                        operations.routes(),
                        live.routes(),
                        new DeviceRoutes(services, views, operations).routes(),
                        new AxisRoutes(services, views, operations, jogs).routes(),
                        new LineRoutes(services, views, operations, ports).routes(),
                        new HeadRoutes(services, views, operations).routes(),
                        new CellRoutes(services, views, operations).routes(),
                        new JobRoutes(services, keys, new Uploads(nanoTime), dryRuns, slow).routes(),
                        new JournalRoutes(services, exports).routes())
                .flatMap(List::stream)
                .toList();
        router = new Router(routes, gate, audit, slow, heavy);
    }

    List<Route> routes() {
        return routes;
    }

    Router router() {
        return router;
    }

    @Override
    public void close() {
        jogs.close();
        live.close();
        slow.shutdown();
        heavy.shutdown();
        exports.shutdown();
    }
}
