/** Code readers: one read at a time, with its deadline. */
@NullMarked
package org.cellwright.support.internal.reader;

import org.jspecify.annotations.NullMarked;
