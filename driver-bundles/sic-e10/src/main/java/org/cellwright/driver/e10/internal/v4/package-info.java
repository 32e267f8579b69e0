/** The protocol of program version 4A, which newer controllers still take. */
@NullMarked
package org.cellwright.driver.e10.internal.v4;

import org.jspecify.annotations.NullMarked;
