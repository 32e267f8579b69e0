/** The plain variables by which a PLC asks a cell for one part. */
@NullMarked
package org.cellwright.opcua.internal.handshake;

import org.jspecify.annotations.NullMarked;
