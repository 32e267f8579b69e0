/** Watches interlocks, refuses starts, and keeps a stopped cell stopped. */
@NullMarked
package org.cellwright.cell.internal;

import org.jspecify.annotations.NullMarked;
