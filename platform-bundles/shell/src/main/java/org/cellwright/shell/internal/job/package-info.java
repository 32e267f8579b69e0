/** The {@code job:} commands. The jobs bundle is optional, so no signature of a command may name its types. */
@NullMarked
package org.cellwright.shell.internal.job;

import org.jspecify.annotations.NullMarked;
