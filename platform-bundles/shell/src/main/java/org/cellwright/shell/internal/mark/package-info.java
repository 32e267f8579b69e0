/** The {@code mark:} commands. */
@NullMarked
package org.cellwright.shell.internal.mark;

import org.jspecify.annotations.NullMarked;
