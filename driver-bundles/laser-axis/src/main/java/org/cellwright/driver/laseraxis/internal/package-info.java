/** A motor box that speaks a laser marker's motor-axis protocol: it takes two commands, and reports by itself. */
@NullMarked
package org.cellwright.driver.laseraxis.internal;

import org.jspecify.annotations.NullMarked;
