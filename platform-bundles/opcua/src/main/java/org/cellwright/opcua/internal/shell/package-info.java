/** The {@code opcua:} commands. */
@NullMarked
package org.cellwright.opcua.internal.shell;

import org.jspecify.annotations.NullMarked;
