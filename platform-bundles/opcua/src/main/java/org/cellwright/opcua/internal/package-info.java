/** The OPC UA server's life. Only the package {@code server} refers to Milo, so nothing of it is loaded until needed. */
@NullMarked
package org.cellwright.opcua.internal;

import org.jspecify.annotations.NullMarked;
