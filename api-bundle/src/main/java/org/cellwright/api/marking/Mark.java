package org.cellwright.api.marking;

import java.util.concurrent.CompletableFuture;
import org.osgi.annotation.versioning.ProviderType;

/**
 * One mark, as it goes through its phases. When it fails, each future that is still open fails with the same exception.
 */
@ProviderType
public interface Mark {
    MarkPhase phase();

    /** Completes when the controller has accepted the start. */
    CompletableFuture<Void> started();

    /** Completes at the last dot: the part carries the whole mark, even if the head then fails to return. */
    CompletableFuture<Void> lastDot();

    /** Completes when the head is back home after the last dot, so that the part may move. */
    CompletableFuture<Void> finished();
}
