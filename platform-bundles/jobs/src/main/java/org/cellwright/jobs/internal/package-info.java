/** The jobs service. */
@NullMarked
package org.cellwright.jobs.internal;

import org.jspecify.annotations.NullMarked;
