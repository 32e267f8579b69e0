/** Jobs: a recipe, run once for each part. */
@Export
@Version("1.0.0")
@NullMarked
package org.cellwright.jobs;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
