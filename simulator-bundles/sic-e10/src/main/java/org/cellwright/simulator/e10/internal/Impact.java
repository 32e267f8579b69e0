package org.cellwright.simulator.e10.internal;

/**
 * One dot that the host had struck by manual programming.
 *
 * @param plate as in {@link Marking}
 */
public record Impact(Point at, int force, int speed, int plate) {}
