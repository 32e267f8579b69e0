/** From a request to a route and back: accounts, cross-site checks, bodies and problems. It knows no device. */
@NullMarked
package org.cellwright.web.internal.http;

import org.jspecify.annotations.NullMarked;
