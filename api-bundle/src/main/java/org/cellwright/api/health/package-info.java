/** What is wrong in an installation, and how to cure it. */
@Export
@Version("1.0.0")
@NullMarked
package org.cellwright.api.health;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
