/** The account: commands. */
@NullMarked
package org.cellwright.shell.internal.account;

import org.jspecify.annotations.NullMarked;
