/** The controller's stored files. */
@NullMarked
package org.cellwright.driver.e10.internal.files;

import org.jspecify.annotations.NullMarked;
