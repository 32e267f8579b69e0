/** Serves the nodes through Eclipse Milo. */
@NullMarked
package org.cellwright.opcua.internal.server;

import org.jspecify.annotations.NullMarked;
