/** The Maven plugin that turns a Karaf assembly into a distribution. */
@NullMarked
package org.cellwright.distribution;

import org.jspecify.annotations.NullMarked;
