/** The record of every part, and the counters that give parts their numbers. */
@Export
@Version("1.0.0")
@NullMarked
package org.cellwright.journal;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
