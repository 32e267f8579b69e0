/** Marking heads: a mark is started once, and is done only when its end has been heard. */
@NullMarked
package org.cellwright.support.internal.head;

import org.jspecify.annotations.NullMarked;
