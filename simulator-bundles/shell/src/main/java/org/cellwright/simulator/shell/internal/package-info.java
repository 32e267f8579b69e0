/** The {@code sim:} commands. They stand apart from the other commands, which know nothing of simulators. */
@NullMarked
package org.cellwright.simulator.shell.internal;

import org.jspecify.annotations.NullMarked;
