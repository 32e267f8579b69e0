/** The Maven plugin that turns a Karaf assembly into a distribution. */
@Export
@Version("1.0.0")
@NullMarked
package org.cellwright.distribution;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
