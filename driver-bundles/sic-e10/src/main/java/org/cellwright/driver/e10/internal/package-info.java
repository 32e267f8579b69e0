/** The SIC Marking e10 dot-peen and scribing controller. */
@NullMarked
package org.cellwright.driver.e10.internal;

import org.jspecify.annotations.NullMarked;
