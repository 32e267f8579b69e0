/** Turns configurations, drivers and transports into running devices and their services. */
@NullMarked
package org.cellwright.support.internal.host;

import org.jspecify.annotations.NullMarked;
