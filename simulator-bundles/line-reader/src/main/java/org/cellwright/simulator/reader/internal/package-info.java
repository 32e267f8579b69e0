/** A simulated code reader. */
@NullMarked
package org.cellwright.simulator.reader.internal;

import org.jspecify.annotations.NullMarked;
