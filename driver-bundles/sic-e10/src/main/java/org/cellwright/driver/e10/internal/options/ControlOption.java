package org.cellwright.driver.e10.internal.options;

/** The blocks in which the controller keeps its settings. */
public enum ControlOption {
    LANGUAGE('L', "language", 12, 12),
    BOOT_FILE('F', "bootFile", 12, 12),
    /** The manual lists one byte more than it counts. */
    DEFAULTS('f', "defaults", 22, 23),
    KEYBOARD('C', "keyboard", 6, 6),
    STATISTICS('D', "statistics", 122, 122),
    MACHINE('M', "machine", 12, 12),
    THIRD_AXIS('y', "thirdAxis", 52, 52),
    ADVANCED('z', "advanced", 170, 170),
    SHIFTS('E', "shifts", 220, 220),
    GLOBALS('G', "globals", 250, 250),
    GLOBAL_INCREMENTS('I', "globalIncrements", 50, 50),
    INCREMENT_BASE('B', "incrementBase", 2, 64),
    UNIT('U', "unit", 1, 1);

    private final char code;
    private final String word;
    private final int least;
    private final int most;

    ControlOption(char code, String word, int least, int most) {
        this.code = code;
        this.word = word;
        this.least = least;
        this.most = most;
    }

    public char code() {
        return code;
    }

    public String word() {
        return word;
    }

    /** Bytes of data, without the option's code. */
    int least() {
        return least;
    }

    int most() {
        return most;
    }

    /** Whether a reload makes it take effect. The others need a restart. */
    boolean definesMachine() {
        return this == MACHINE || this == THIRD_AXIS || this == ADVANCED;
    }

    /** Whether a wrong value can put the head out of use, or wind serial numbers back. */
    boolean needsForce() {
        return this == MACHINE || this == THIRD_AXIS || this == GLOBAL_INCREMENTS;
    }
}
