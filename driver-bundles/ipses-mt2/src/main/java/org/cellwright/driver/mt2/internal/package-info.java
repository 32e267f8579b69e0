/** The IPSES MT2: two stepper axes and one output, behind a line protocol in which only queries answer. */
@NullMarked
package org.cellwright.driver.mt2.internal;

import org.jspecify.annotations.NullMarked;
