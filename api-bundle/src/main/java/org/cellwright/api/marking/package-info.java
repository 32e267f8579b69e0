/** Marking heads. Lengths are in millimetres from the head's origin, and angles in degrees. */
@Export
@Version("1.0.0")
@NullMarked
package org.cellwright.api.marking;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
