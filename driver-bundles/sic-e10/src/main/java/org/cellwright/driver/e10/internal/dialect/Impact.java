package org.cellwright.driver.e10.internal.dialect;

/**
 * A point of manual programming, in motor steps from home.
 *
 * @param strength the force, from 0 to 9; for a scribing head 0 is stylus up and 1 is down
 */
public record Impact(int x, int y, int z, int strength) {}
