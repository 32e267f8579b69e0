package org.cellwright.support.internal.axis;

import java.util.Set;
import java.util.concurrent.CompletableFuture;

/**
 * A stop that has been sent, and waits to see its axes at rest.
 *
 * @param deadline in {@link System#nanoTime()}
 */
record Halt(Set<Integer> channels, long deadline, CompletableFuture<Void> atRest) {}
