/** A Prologix-style GPIB adapter, in front of other simulators. */
@NullMarked
package org.cellwright.simulator.gpib.internal;

import org.jspecify.annotations.NullMarked;
