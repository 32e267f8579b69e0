/** Finds devices and their parts by name. */
@Export
@Version("1.0.0")
@NullMarked
package org.cellwright.api.equipment;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
