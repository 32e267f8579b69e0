/** Events, metrics and health. All look at the services from threads of their own, so no device ever waits for them. */
@NullMarked
package org.cellwright.web.internal.live;

import org.jspecify.annotations.NullMarked;
