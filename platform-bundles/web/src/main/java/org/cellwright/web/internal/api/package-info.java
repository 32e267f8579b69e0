/** The routes under {@code /api/v1}. Each translates to a service, which makes the checks. */
@NullMarked
package org.cellwright.web.internal.api;

import org.jspecify.annotations.NullMarked;
