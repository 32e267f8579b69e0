/** Vetoes on motion, marks and outputs. They are software, and not safety-rated. */
@Export
@Version("1.0.0")
@NullMarked
package org.cellwright.api.guard;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
