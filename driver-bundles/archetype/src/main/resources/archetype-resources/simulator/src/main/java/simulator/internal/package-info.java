/** The simulator. It is written from the manual, and shares no code with the driver, so it shares no mistake. */
@NullMarked
package ${package}.simulator.internal;

import org.jspecify.annotations.NullMarked;
