/**
 * What a driver implements, and what it is given. A driver bundle registers one {@link
 * org.cellwright.driver.DeviceDriver} service, whose {@link org.cellwright.driver.Controller} holds the conversation
 * with the device in raw units. Configuration, reconnection, units, limits, guards, timeouts, polling, events and
 * service registration are done for it.
 */
@Export
@Version("1.0.0")
@NullMarked
package org.cellwright.driver;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
