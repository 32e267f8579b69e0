package org.cellwright.driver.sms60.internal;

/** What the controller is busy with, which decides the commands that it hears. */
enum Activity {
    IDLE("nothing moves"),
    GO("an axis moves"),
    VGO("an axis runs endlessly"),
    EFREE("it frees a limit switch"),
    REF("it makes a reference run"),
    JON("its joystick is on");

    private final String words;

    Activity(String words) {
        this.words = words;
    }

    /** Completes "while ...". */
    String words() {
        return words;
    }
}
