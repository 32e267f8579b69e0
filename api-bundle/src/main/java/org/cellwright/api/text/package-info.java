/** How users' text is read, so that a file, the shell and a driver all take the same words in the same way. */
@Export
@Version("1.0.0")
@NullMarked
package org.cellwright.api.text;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
