/** The {@code io:} commands. */
@NullMarked
package org.cellwright.shell.internal.io;

import org.jspecify.annotations.NullMarked;
