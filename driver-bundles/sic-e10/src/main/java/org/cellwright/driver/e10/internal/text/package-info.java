/** The text protocol: one line each way. */
@NullMarked
package org.cellwright.driver.e10.internal.text;

import org.jspecify.annotations.NullMarked;
