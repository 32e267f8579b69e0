/** Finds what is wrong in an installation. Nothing here changes it. */
@NullMarked
package org.cellwright.shell.internal.doctor;

import org.jspecify.annotations.NullMarked;
