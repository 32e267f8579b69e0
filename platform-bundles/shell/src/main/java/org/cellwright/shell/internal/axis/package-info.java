/** The {@code axis:} commands. */
@NullMarked
package org.cellwright.shell.internal.axis;

import org.jspecify.annotations.NullMarked;
