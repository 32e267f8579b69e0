/** Reads {@code etc/cellwright.*.cfg} into Configuration Admin, in place of Karaf's own reader. */
@NullMarked
package org.cellwright.config.internal;

import org.jspecify.annotations.NullMarked;
