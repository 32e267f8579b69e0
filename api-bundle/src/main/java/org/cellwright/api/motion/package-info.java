/** Axes. Positions are in the axis's unit, and speeds in that unit per second. */
@Export
@Version("1.0.0")
@NullMarked
package org.cellwright.api.motion;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
