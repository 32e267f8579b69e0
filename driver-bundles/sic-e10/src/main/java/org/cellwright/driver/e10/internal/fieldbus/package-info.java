/** The 16-byte telegrams in which the fieldbus boards carry the controller's strings. */
@NullMarked
package org.cellwright.driver.e10.internal.fieldbus;

import org.jspecify.annotations.NullMarked;
