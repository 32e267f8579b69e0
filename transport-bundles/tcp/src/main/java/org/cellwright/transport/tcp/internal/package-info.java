/** Raw TCP connections, to a controller's own network port or to a serial device server. */
@NullMarked
package org.cellwright.transport.tcp.internal;

import org.jspecify.annotations.NullMarked;
