/** Readers that check what was marked. */
@Export
@Version("1.0.0")
@NullMarked
package org.cellwright.api.reader;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
