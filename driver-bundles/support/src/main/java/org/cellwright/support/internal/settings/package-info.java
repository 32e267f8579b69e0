/** Reading a device's configuration. */
@NullMarked
package org.cellwright.support.internal.settings;

import org.jspecify.annotations.NullMarked;
