/** Checking and running a job on the equipment. */
@NullMarked
package org.cellwright.jobs.internal.run;

import org.jspecify.annotations.NullMarked;
