/** What the three protocols share: characters, names, messages and the form of a command. */
@NullMarked
package org.cellwright.driver.e10.internal.protocol;

import org.jspecify.annotations.NullMarked;
