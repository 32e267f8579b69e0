/** A simulated IPSES MT2. Distances are in half-steps; axis 1 is X and axis 2 is Y. */
@NullMarked
package org.cellwright.simulator.mt2.internal;

import org.jspecify.annotations.NullMarked;
