/** Exchanges with the controller, the same for all three protocols. */
@NullMarked
package org.cellwright.driver.e10.internal.dialog;

import org.jspecify.annotations.NullMarked;
