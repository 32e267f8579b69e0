/** Digital lines: names, inversion, pulses and waits. State changes on the line's thread only. */
@NullMarked
package org.cellwright.support.internal.io;

import org.jspecify.annotations.NullMarked;
