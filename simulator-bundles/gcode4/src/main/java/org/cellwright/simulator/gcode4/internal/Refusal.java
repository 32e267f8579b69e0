package org.cellwright.simulator.gcode4.internal;

/** Why a frame is ignored. */
final class Refusal extends Exception {
    private static final long serialVersionUID = 1L;

    Refusal(String why) {
        super(why);
    }
}
