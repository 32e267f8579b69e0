/** The {@code counter:} commands. The journal bundle is optional, so no signature of a command may name its types. */
@NullMarked
package org.cellwright.shell.internal.counter;

import org.jspecify.annotations.NullMarked;
