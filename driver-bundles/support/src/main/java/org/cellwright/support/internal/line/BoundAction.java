package org.cellwright.support.internal.line;

import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import org.cellwright.api.Caller;
import org.cellwright.api.device.Action;

/**
 * An action, ready to be called from any thread.
 *
 * @param start gets the checked arguments and the caller
 */
public record BoundAction(
        Action description, BiFunction<Map<String, Object>, Caller, CompletableFuture<String>> start) {}
