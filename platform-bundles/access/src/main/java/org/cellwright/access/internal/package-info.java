/** Passwords, their file, and the slowing of guesses. */
@NullMarked
package org.cellwright.access.internal;

import org.jspecify.annotations.NullMarked;
