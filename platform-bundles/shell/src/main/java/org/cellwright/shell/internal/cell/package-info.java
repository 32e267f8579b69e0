/** The {@code cell:} commands. */
@NullMarked
package org.cellwright.shell.internal.cell;

import org.jspecify.annotations.NullMarked;
