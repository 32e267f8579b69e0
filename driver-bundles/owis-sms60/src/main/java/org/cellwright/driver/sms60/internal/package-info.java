/** The OWIS SMS 60: one to six stepper axes behind a line protocol in which only queries answer. */
@NullMarked
package org.cellwright.driver.sms60.internal;

import org.jspecify.annotations.NullMarked;
