/** Digital inputs and outputs. A value is the logical one: a line configured with {@code invert} is turned round. */
@Export
@Version("1.0.0")
@NullMarked
package org.cellwright.api.io;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
