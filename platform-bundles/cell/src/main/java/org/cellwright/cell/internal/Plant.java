package org.cellwright.cell.internal;

import java.nio.file.Path;
import java.time.Clock;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.cellwright.api.guard.Guard;
import org.cellwright.cell.Cells;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** All that keeps the cells of one server, put together, with its threads. */
final class Plant implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Plant.class);
    private static final long REVIEW_MILLIS = 50;

    private final ExecutorService background = Executors.newCachedThreadPool(Plant::thread);
    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor(Plant::thread);
    private final Audience audience = new Audience(background);
    private final Supervisor supervisor;
    private final Gate gate;
    private final CellService service;
    private final Future<?> reviews;

    Plant(Path store, Supplier<Inventory> equipment, LongSupplier nanoTime) {
        Clock clock = Clock.systemUTC();
        Latches latches = new Latches(new LatchFile(store.resolve("stopped-cells.properties")), background, clock);
        this.supervisor = new Supervisor(equipment, latches, audience, clock, nanoTime);
        this.gate = new Gate(supervisor::cells, latches);
        this.service = new CellService(supervisor, latches, gate, equipment);
        this.reviews = timer.scheduleWithFixedDelay(this::review, REVIEW_MILLIS, REVIEW_MILLIS, TimeUnit.MILLISECONDS);
    }

    Supervisor supervisor() {
        return supervisor;
    }

    Guard guard() {
        return gate;
    }

    Cells cells() {
        return service;
    }

    Audience audience() {
        return audience;
    }

    /** An exception would end the reviews for good. */
    private void review() {
        try {
            supervisor.review();
        } catch (RuntimeException e) {
            LOG.error("The cells could not be reviewed", e);
        }
    }

    private static Thread thread(Runnable task) {
        Thread thread = new Thread(task, "cellwright-cell");
        thread.setDaemon(true);
        return thread;
    }

    /** Lets a stop that is on its way to the disk arrive. */
    @Override
    public void close() {
        reviews.cancel(false);
        timer.shutdown();
        supervisor.close();
        background.shutdown();
        try {
            if (!background.awaitTermination(5, TimeUnit.SECONDS)) {
                LOG.warn("A listener or the disk has not returned; the last stop may not have been saved");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
