/** Byte streams to controllers. A transport is a whiteboard service; no driver knows which one it runs on. */
@Export
@Version("1.0.0")
@NullMarked
package org.cellwright.api.transport;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
