package org.cellwright.simulator.sms60.internal;

/** The controller ignores a command and sets CMD_ERR. The message says why. */
final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Refusal(String why) {
        super(why);
    }
}
