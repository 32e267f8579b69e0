/** What a variable, a method and a call are, in terms that need no OPC UA library. */
@NullMarked
package org.cellwright.opcua.internal.model;

import org.jspecify.annotations.NullMarked;
