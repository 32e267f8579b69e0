/** Users' files: where they are, and what is wrong with them. */
@NullMarked
package org.cellwright.jobs.internal.input;

import org.jspecify.annotations.NullMarked;
