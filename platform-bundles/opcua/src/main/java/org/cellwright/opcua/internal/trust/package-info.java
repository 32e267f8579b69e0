/** The certificates in {@code store/opcua/}. */
@NullMarked
package org.cellwright.opcua.internal.trust;

import org.jspecify.annotations.NullMarked;
