/** Actions for manual programming, stored files and PLC programmers. */
@NullMarked
package org.cellwright.driver.e10.internal.actions;

import org.jspecify.annotations.NullMarked;
