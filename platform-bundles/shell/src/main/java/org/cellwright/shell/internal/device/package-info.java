/** The {@code device:} commands. */
@NullMarked
package org.cellwright.shell.internal.device;

import org.jspecify.annotations.NullMarked;
