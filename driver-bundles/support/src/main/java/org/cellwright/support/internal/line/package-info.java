/**
 * The line and the connection over it. Unless a method says otherwise, it is for the line's own thread, which is why
 * so little here is locked.
 */
@NullMarked
package org.cellwright.support.internal.line;

import org.jspecify.annotations.NullMarked;
