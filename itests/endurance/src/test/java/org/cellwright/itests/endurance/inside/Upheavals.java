package org.cellwright.itests.endurance.inside;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.wiring.FrameworkWiring;

/** Rewrites files and updates bundles under the running cells, each kind once before any comes again. */
final class Upheavals {
    static final String FILE = "upheaval: a device's file is rewritten";
    static final String DRIVER = "upheaval: a driver is updated";

    private final Server server;
    private final List<Setup> setups;
    private final Random random;
    private final List<Callable<String>> waiting = new ArrayList<>();

    Upheavals(Server server, List<Setup> setups) {
        this.server = server;
        this.setups = setups;
        this.random = server.plan().random("upheavals");
        // Even the shortest run has an update.
        waiting.add(() -> update(
                "driver."
                        + Family.MOVING
                                .get(random.nextInt(Family.MOVING.size()))
                                .word(),
                DRIVER));
    }

    void next() throws Exception {
        if (waiting.isEmpty()) {
            deal();
        }
        Server.pause(random.nextInt(2000 * server.plan().upheavalMillis()));
        server.tally().count(waiting.remove(0).call());
    }

    private void deal() {
        for (Family family : Family.values()) {
            waiting.addAll(Collections.nCopies(setups.size(), () -> rewrite(family)));
            waiting.add(() -> update("driver." + family.word(), DRIVER));
        }
        waiting.add(() -> {
            server.diary().note("", "a cell's file is rewritten");
            anySetup().writeCell();
            return "upheaval: a cell's file is rewritten";
        });
        waiting.add(() -> update("transport.tcp", "upheaval: the TCP transport is updated"));
        Stream.of("jobs", "journal", "cell", "config", "driver.support")
                .forEach(name -> waiting.add(() -> restart(name)));
        Collections.shuffle(waiting, random);
    }

    private String rewrite(Family family) {
        server.diary().note("", "a file of " + family.word() + " is rewritten");
        anySetup().writeDevice(family, random);
        return FILE;
    }

    private Setup anySetup() {
        return setups.get(random.nextInt(setups.size()));
    }

    private String update(String name, String label) throws BundleException {
        Bundle bundle = bundle(name);
        server.diary().note("", name + " is updated");
        bundle.update();
        CompletableFuture<Boolean> refreshed = new CompletableFuture<>();
        server.context()
                .getBundle(0)
                .adapt(FrameworkWiring.class)
                .refreshBundles(List.of(bundle), event -> refreshed.complete(true));
        server.end("", "the update of " + name, refreshed);
        return label;
    }

    /** These export packages, so a refresh would take the campaign's own bundle along. */
    private String restart(String name) throws BundleException {
        Bundle bundle = bundle(name);
        server.diary().note("", name + " is stopped");
        bundle.stop();
        bundle.start();
        server.diary().note("", name + " has been started");
        return "upheaval: " + name + " is restarted";
    }

    private Bundle bundle(String name) {
        return Stream.of(server.context().getBundles())
                .filter(bundle -> ("org.cellwright." + name).equals(bundle.getSymbolicName()))
                .findAny()
                .orElseThrow();
    }
}
