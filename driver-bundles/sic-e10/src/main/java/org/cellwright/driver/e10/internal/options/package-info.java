/** The controller's own settings, which it calls control options. */
@NullMarked
package org.cellwright.driver.e10.internal.options;

import org.jspecify.annotations.NullMarked;
