/** A G-code board with four axes and digital lines, behind binary frames whose replies carry no address. */
@NullMarked
package org.cellwright.driver.gcode4.internal;

import org.jspecify.annotations.NullMarked;
