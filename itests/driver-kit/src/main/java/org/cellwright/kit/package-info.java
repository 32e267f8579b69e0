/** Tests a driver on the real support code with no OSGi: against its simulator, the contracts and saved traces. */
@NullMarked
package org.cellwright.kit;

import org.jspecify.annotations.NullMarked;
