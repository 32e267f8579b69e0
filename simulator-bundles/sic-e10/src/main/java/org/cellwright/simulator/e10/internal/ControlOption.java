package org.cellwright.simulator.e10.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;

/** The control options, each with its code and the sizes that its data may have, the code included. */
enum ControlOption {
    LANGUAGE('L', 13, 13),
    BOOT_FILE('F', 13, 13),
    /** The manual says 23 bytes, and lists fields that make 24. */
    DEFAULTS('f', 23, 24),
    KEYBOARD('C', 7, 7),
    STATISTICS('D', 123, 123),
    MACHINE_NAME('M', 13, 13),
    ACCESSORY('y', 53, 53),
    ADVANCED('z', 171, 171),
    SHIFTS('E', 221, 221),
    GLOBAL_VARIABLES('G', 251, 251),
    GLOBAL_INCREMENTS('I', 51, 51),
    INCREMENT_BASE('B', 3, 65),
    UNIT('U', 2, 2);

    final char code;
    private final int smallest;
    private final int largest;

    ControlOption(char code, int smallest, int largest) {
        this.code = code;
        this.smallest = smallest;
        this.largest = largest;
    }

    static Optional<ControlOption> of(int code) {
        return Stream.of(values()).filter(option -> option.code == code).findFirst();
    }

    static ControlOption read(Fields data) {
        int code = data.oneByte("the option", 0, 255);
        return of(code).orElseThrow(() -> new BadData(String.format("there is no option %02X", code)));
    }

    /** Data of the right size, all zeros. */
    byte[] blank() {
        return new byte[smallest - 1];
    }

    /** Throws {@link BadData} unless the data, which come after the code, are as the manual defines them. */
    void check(byte[] bytes) {
        Fields.inRange("the size of option " + code, bytes.length + 1, smallest, largest);
        Fields data = new Fields(bytes);
        switch (this) {
            case LANGUAGE, MACHINE_NAME -> data.paddedName("the name");
            case BOOT_FILE -> data.paddedName("the file name", 0);
            case DEFAULTS -> defaultFont(bytes);
            case KEYBOARD -> isSlave(bytes);
            case STATISTICS -> {}
            case ACCESSORY -> ThirdAxis.read(data);
            case ADVANCED -> Wiring.read(data);
            case SHIFTS -> Shifts.read(data);
            case GLOBAL_VARIABLES -> Globals.texts(data);
            case GLOBAL_INCREMENTS -> Globals.increments(data);
            case INCREMENT_BASE -> data.text("the base", 2, 64);
            case UNIT -> data.flag("the unit");
        }
    }

    /** An empty text in the font that the defaults name. */
    static Content.Text defaultFont(byte[] defaults) {
        Fields data = new Fields(Arrays.copyOf(defaults, 23));
        data.take("the size and the spacing", 5);
        data.oneByte("the speed", 1, 9);
        data.take("the unused byte", 1);
        data.oneByte("the force", 0, 9);
        data.oneByte("the quality", 1, 9);
        data.flag("the crossed zero");
        return new Content.Text(data.either("the kind of font", 129, 131), data.paddedName("the font"), "");
    }

    static boolean isSlave(byte[] keyboard) {
        Fields data = new Fields(keyboard);
        data.reserved();
        data.oneByte("the keyboard's layout", 1, 3);
        data.flag("the confirmation");
        data.flag("the lock");
        data.flag("the Russian keyboard");
        return data.either("the slave mode", 0, 7) == 7;
    }
}
