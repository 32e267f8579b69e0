/** What can be said in more than one protocol. */
@NullMarked
package org.cellwright.driver.e10.internal.dialect;

import org.jspecify.annotations.NullMarked;
