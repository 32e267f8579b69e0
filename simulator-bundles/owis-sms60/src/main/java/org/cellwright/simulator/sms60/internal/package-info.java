/** A simulated OWIS SMS 60. Distances are in microsteps, and axes count from 1. */
@NullMarked
package org.cellwright.simulator.sms60.internal;

import org.jspecify.annotations.NullMarked;
