/** The {@code journal:} commands. The journal is optional, so no signature of a command may name its types. */
@NullMarked
package org.cellwright.shell.internal.journal;

import org.jspecify.annotations.NullMarked;
