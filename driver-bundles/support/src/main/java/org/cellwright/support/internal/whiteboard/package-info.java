/** What lies between the line threads and other people's code: listeners, guards and futures. */
@NullMarked
package org.cellwright.support.internal.whiteboard;

import org.jspecify.annotations.NullMarked;
