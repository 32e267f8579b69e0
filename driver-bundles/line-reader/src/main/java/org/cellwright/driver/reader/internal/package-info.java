/** The driver of any code reader that sends one code per line. */
@NullMarked
package org.cellwright.driver.reader.internal;

import org.jspecify.annotations.NullMarked;
