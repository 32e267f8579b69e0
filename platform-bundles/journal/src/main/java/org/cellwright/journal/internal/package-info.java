/** The journal in an SQL database. */
@NullMarked
package org.cellwright.journal.internal;

import org.jspecify.annotations.NullMarked;
