/** The {@code sim:} transport, the clock and the cable. */
@NullMarked
package org.cellwright.simulator.internal;

import org.jspecify.annotations.NullMarked;
