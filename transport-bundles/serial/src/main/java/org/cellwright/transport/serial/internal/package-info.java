/** Serial ports, through jSerialComm. */
@NullMarked
package org.cellwright.transport.serial.internal;

import org.jspecify.annotations.NullMarked;
