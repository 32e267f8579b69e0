package org.cellwright.opcua.internal.nodes;

import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;

/** The stops and resets of cells. A stop of any cell calls off each reset that waits, since cells can share a stop. */
record Resets(Backlog backlog) {
    private static final String ANY = "cells";

    CompletableFuture<?> reset(Runnable reset) {
        return backlog.run(ANY, check -> {
            check.run();
            reset.run();
            return true;
        });
    }

    CompletableFuture<?> stop(Supplier<CompletableFuture<?>> stop) {
        return backlog.stop(ANY, stop);
    }
}
