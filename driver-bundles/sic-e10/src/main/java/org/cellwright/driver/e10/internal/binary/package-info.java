/** The binary protocol, version 5. */
@NullMarked
package org.cellwright.driver.e10.internal.binary;

import org.jspecify.annotations.NullMarked;
