/** Both sides of a laser marker's motor-axis protocol. Distances are in counts, and axes count from 1. */
@NullMarked
package org.cellwright.simulator.laseraxis.internal;

import org.jspecify.annotations.NullMarked;
