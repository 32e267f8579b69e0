/**
 * Serial ports on a device server, by RFC 2217. The Telnet client of Commons Net is not used: it has no write timeout,
 * and waits 100 ms after each read that times out.
 */
@NullMarked
package org.cellwright.transport.rfc2217.internal;

import org.jspecify.annotations.NullMarked;
