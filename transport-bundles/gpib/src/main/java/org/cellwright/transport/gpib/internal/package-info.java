/** IEEE-488 instruments behind a Prologix-style adapter, which any other transport reaches. */
@NullMarked
package org.cellwright.transport.gpib.internal;

import org.jspecify.annotations.NullMarked;
