package org.cellwright.itests.endurance.inside;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.transport.Transport;
import org.cellwright.simulator.SimulatorFamily;
import org.osgi.framework.InvalidSyntaxException;

/** Works several cells side by side until enough has happened, or an invariant is broken. */
final class Campaign {
    private final Server server;
    private final Plan plan;
    private final Consumer<String> report;
    private final BitSet serials = new BitSet();
    private final List<Workplace> cells = new ArrayList<>();
    private final List<Setup> setups = new ArrayList<>();
    private final CompletableFuture<String> failure = new CompletableFuture<>();

    Campaign(Server server, Consumer<String> report) {
        this.server = server;
        this.plan = server.plan();
        this.report = report;
    }

    /** Returns whether all has held. */
    boolean run() throws IOException {
        build();
        List<Random> choices =
                cells.stream().map(cell -> plan.random(cell.name())).toList();
        List<Marks> marks = cells.stream().map(cell -> new Marks(cell, serials)).toList();
        Upheavals upheavals = new Upheavals(server, setups);
        cells.forEach(cell -> attempt(cell.name(), cell::awaitReturn));
        long begun = System.nanoTime();
        int stretches = Math.max(1, plan.footprints());
        for (int stretch = 1; stretch <= stretches && !failure.isDone(); stretch++) {
            long goal = plan.operations() * stretch / stretches;
            List<CompletableFuture<?>> workers = new ArrayList<>();
            for (int i = 0; i < cells.size(); i++) {
                int number = i;
                workers.add(repeat(
                        cells.get(i).name(),
                        goal,
                        () -> round(cells.get(number), marks.get(number), choices.get(number))));
            }
            if (plan.upheavalMillis() > 0) {
                workers.add(repeat("", goal, upheavals::next));
            }
            CompletableFuture.anyOf(failure, CompletableFuture.allOf(workers.toArray(CompletableFuture<?>[]::new)))
                    .join();
            if (!failure.isDone()) {
                cells.forEach(cell -> attempt(cell.name(), cell::awaitReturn));
            }
            if (plan.footprints() > 0) {
                report.accept(Footprint.measure(server.tally().operations()).line() + ", after "
                        + Duration.ofNanos(System.nanoTime() - begun).toSeconds() + " s");
            }
        }
        cells.forEach(cell -> attempt(cell.name(), cell::checkSimulators));
        report.accept(server.tally().table());
        report.accept(server.tally().longestWaits());
        report.accept("Seed " + plan.seed() + ": " + server.tally().operations() + " operations in "
                + Duration.ofNanos(System.nanoTime() - begun).toSeconds() + " s");
        failure.thenAccept(report).getNow(null);
        return !failure.isDone();
    }

    private void build() throws IOException {
        new Ears(server).register();
        Map<String, Witness> witnesses = new ConcurrentHashMap<>();
        server.context().registerService(Transport.class, new Cables(plan.name(), witnesses), null);
        for (int number = 0; number < plan.cells(); number++) {
            Workplace cell = new Workplace(server, number, family -> server.insist(() -> simulator(family)));
            cell.witnesses().forEach(witness -> witnesses.put(witness.device, witness));
            cells.add(cell);
        }
        if (plan.isSoak()) {
            Marks.fillRecords(
                    cells.stream().map(cell -> cell.witness(Family.E10)).toList());
        }
        for (Workplace cell : cells) {
            Setup setup = new Setup(server, cell, setups.size());
            setup.writeAll(plan.random("files of " + cell.name()));
            setups.add(setup);
        }
    }

    private SimulatorFamily simulator(Family family) {
        try {
            return server.context().getServiceReferences(SimulatorFamily.class, null).stream()
                    .map(server.context()::getService)
                    .filter(each -> each != null && each.family().equals(family.word()))
                    .findAny()
                    .orElseThrow(() -> new CellwrightException(Reason.NOT_FOUND, "no simulator for " + family));
        } catch (InvalidSyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    private void round(Workplace cell, Marks marks, Random choices) {
        // However many choices a round takes, the next one is the same for this seed.
        Random random = new Random(choices.nextLong());
        if (plan.sabotage() == Sabotage.NO_RETURN) {
            // No work follows, since it could outlast the short patience and break another invariant first.
            cell.awaitReturn();
            cell.witness(Family.MT2).simulation().link().unplug();
            server.losePatience();
            Server.pause(10_000);
        } else if (random.nextInt(5) == 0) {
            new JobRound(server, cell, marks, random).play();
        } else {
            new HandRound(server, cell, random).play();
        }
    }

    private interface Work {
        void run() throws Exception;
    }

    private CompletableFuture<Void> repeat(String cell, long goal, Work work) {
        return CompletableFuture.runAsync(
                () -> {
                    while (!failure.isDone() && (server.tally().operations() < goal || !hasSeenEverything())) {
                        attempt(cell, work);
                    }
                },
                task -> new Thread(task, "endurance " + cell).start());
    }

    private void attempt(String cell, Work work) {
        try {
            work.run();
        } catch (Exception | AssertionError e) {
            failure.complete("What led up to it:\n" + server.diary().close(cell) + "\nWith the seed " + plan.seed()
                    + ", " + Launcher.describe(e));
        }
    }

    /** However short a run is, it ends only when it has met each kind of trouble. */
    private boolean hasSeenEverything() {
        Tally tally = server.tally();
        return (plan.faultRate() == 0
                        || Stream.of(Mishap.values()).map(Mishap::label).allMatch(tally::has))
                && (plan.upheavalMillis() == 0 || (tally.has(Upheavals.FILE) && tally.has(Upheavals.DRIVER)));
    }
}
