/** Cells: devices that stop together, and the inputs that must be on for them to work. Not safety-rated. */
@Export
@Version("1.0.0")
@NullMarked
package org.cellwright.cell;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
