/** A simulated SIC Marking e10 with a C151 head. Lengths are in tenths of a millimetre; inputs and outputs count from 1. */
@NullMarked
package org.cellwright.simulator.e10.internal;

import org.jspecify.annotations.NullMarked;
