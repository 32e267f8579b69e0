package org.cellwright.laserbridge.internal;

/**
 * What the laser asks of an axis.
 *
 * @param position in counts; 0 for a home command
 */
record Command(int axis, boolean home, int position) {
    static final int AXES = 3;

    @Override
    public String toString() {
        return home ? "the home command" : "the target " + position;
    }
}
