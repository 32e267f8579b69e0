/** What all commands share: arguments, waiting, listings, failures and completion. */
@NullMarked
package org.cellwright.shell.internal;

import org.jspecify.annotations.NullMarked;
