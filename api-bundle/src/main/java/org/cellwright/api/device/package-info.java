/** Controllers as a whole: their status, their vendor-specific extras and their wire trace. */
@Export
@Version("1.0.0")
@NullMarked
package org.cellwright.api.device;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
