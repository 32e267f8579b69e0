/** A layout, checked and in the controller's units, before any protocol puts it into bytes. */
@NullMarked
package org.cellwright.driver.e10.internal.layout;

import org.jspecify.annotations.NullMarked;
