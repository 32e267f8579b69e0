/** Runs a driver on the real support code, against its simulator, with no OSGi. */
@NullMarked
package org.cellwright.kit;

import org.jspecify.annotations.NullMarked;
