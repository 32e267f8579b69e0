package org.cellwright.driver.e10.internal.layout;

/** One line of a marking file. Lengths are in tenths of a millimetre. */
public record Line(
        int x, int y, int z, int width, int height, LineStyle style, Attributes attributes, Content content) {}
