/** Simulated four-axis G-code boards on one line. Distances are in micrometres; axes 1 to 4 are X, Y, Z and A. */
@NullMarked
package org.cellwright.simulator.gcode4.internal;

import org.jspecify.annotations.NullMarked;
