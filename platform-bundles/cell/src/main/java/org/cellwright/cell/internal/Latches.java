package org.cellwright.cell.internal;

import java.io.IOException;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.Executor;
import java.util.stream.Stream;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.text.Words;
import org.cellwright.cell.CellStatus;
import org.cellwright.cell.CellStop;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The stops that wait for a reset. They hold at once, and reach the disk on a thread for which no stop waits. */
final class Latches {
    /** In place of a stop's devices, when nobody knows which they were. */
    static final String EVERY_DEVICE = "*";

    private static final Logger LOG = LoggerFactory.getLogger(Latches.class);

    private final Map<String, CellStop> stops = new ConcurrentSkipListMap<>(String.CASE_INSENSITIVE_ORDER);
    private final LatchFile file;
    private final Executor background;

    Latches(LatchFile file, Executor background, Clock clock) {
        this.file = file;
        this.background = background;
        try {
            file.read().forEach(stop -> stops.put(stop.cell(), stop));
        } catch (IOException e) {
            String why =
                    file.path() + " cannot be read, so any cell may have been stopped: " + Words.visible(e.toString());
            LOG.warn("{}", why);
            stops.put(
                    CellStatus.OUTSIDE,
                    new CellStop(
                            CellStatus.OUTSIDE, List.of(EVERY_DEVICE), Reason.STOPPED, why, true, clock.instant()));
        }
    }

    Optional<CellStop> of(String cell) {
        return Optional.ofNullable(stops.get(cell));
    }

    List<CellStop> all() {
        return List.copyOf(stops.values());
    }

    /** The stop that a device was part of, wherever it belongs now. */
    Optional<CellStop> holding(String device) {
        return stops.values().stream()
                .filter(stop -> stop.concerns(device) || stop.concerns(EVERY_DEVICE))
                .findFirst();
    }

    /** The first cause stands. */
    void set(CellStop stop) {
        stops.merge(
                stop.cell(),
                stop,
                (first, later) -> new CellStop(
                        first.cell(),
                        Stream.concat(first.devices().stream(), later.devices().stream())
                                .distinct()
                                .toList(),
                        first.cause(),
                        first.message(),
                        true,
                        first.time()));
    }

    void clear(String cell) {
        stops.remove(cell);
    }

    CompletableFuture<Void> saveSoon() {
        return CompletableFuture.runAsync(this::save, background);
    }

    /** Writes what holds now, so the order of two calls does not matter. */
    synchronized void save() {
        try {
            file.write(all());
        } catch (IOException e) {
            LOG.warn("{} cannot be written: {}", file.path(), e.toString());
            throw new CellwrightException(
                    Reason.STORAGE, "a restart would undo this, because " + file.path() + " cannot be written: " + e);
        }
    }
}
