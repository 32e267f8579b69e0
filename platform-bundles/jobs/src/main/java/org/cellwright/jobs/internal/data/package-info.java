/** The values of each part, from a data file and from the request. */
@NullMarked
package org.cellwright.jobs.internal.data;

import org.jspecify.annotations.NullMarked;
