/** The configuration files in {@code etc/}. */
@Export
@Version("1.0.0")
@NullMarked
package org.cellwright.config;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
