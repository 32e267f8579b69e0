/** Axes: units, limits, backlash, stops, and noticing the end of a move. State changes on the line's thread only. */
@NullMarked
package org.cellwright.support.internal.axis;

import org.jspecify.annotations.NullMarked;
