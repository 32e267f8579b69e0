/** A part's marks as a drawing. */
@NullMarked
package org.cellwright.jobs.internal.preview;

import org.jspecify.annotations.NullMarked;
