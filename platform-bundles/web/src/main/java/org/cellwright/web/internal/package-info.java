/** The server, its settings, and the services that it stands on. */
@NullMarked
package org.cellwright.web.internal;

import org.jspecify.annotations.NullMarked;
