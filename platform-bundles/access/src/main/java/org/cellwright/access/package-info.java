/** Who may do what, and the record of who did. Every interface stands on these services. */
@Export
@Version("1.0.0")
@NullMarked
package org.cellwright.access;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
