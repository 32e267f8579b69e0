/**
 * The JSON that the shell, the HTTP API and MQTT share. Each class needs only the bundle whose types it names, so this
 * one resolves without cells, jobs or a journal.
 */
@Export
@Version("1.0.0")
@NullMarked
package org.cellwright.json;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
