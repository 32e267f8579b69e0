package org.cellwright.api.motion;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.CompletableFuture;
import org.cellwright.api.Caller;
import org.osgi.annotation.versioning.ProviderType;

/** Moves several axes as one request, on one controller or on many. */
@ProviderType
public interface Motion {
    /**
     * Checks every move, and starts them only if all pass, in one command where the controller has one. This is a
     * common start and not a path: each axis runs at its own speed. If one fails, the others are stopped. The future
     * completes, either way, only when every axis has ended; a failure is the first that occurred.
     *
     * @param moves by axis name
     */
    CompletableFuture<Void> move(Map<String, Move> moves);

    /**
     * Follows lines and arcs, on axes of one controller that have {@link AxisCapability#PATH} and one unit. The whole
     * path is held against the soft limits first. The axes may rest for a moment between segments, and between the
     * chords of an arc that the controller cannot draw itself. Backlash is not taken up.
     *
     * @param speed along the path; empty for that of the slowest of its axes
     */
    CompletableFuture<Void> follow(List<PathSegment> path, OptionalDouble speed);

    /** This service, acting on behalf of a caller whom the guards will see. */
    Motion as(Caller caller);
}
