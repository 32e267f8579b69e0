/**
 * Plays the motor box for a laser marker, on any three axes. One thread decides everything about a bridge, so the
 * door, a new target and the end of a move are taken one at a time; reading and writing the link have a thread each.
 */
@NullMarked
package org.cellwright.laserbridge.internal;

import org.jspecify.annotations.NullMarked;
