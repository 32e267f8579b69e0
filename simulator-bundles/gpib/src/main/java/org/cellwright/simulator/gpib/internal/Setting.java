package org.cellwright.simulator.gpib.internal;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The adapter's settings. They start as another program might have left them, so a host must set each that it needs. */
enum Setting {
    SAVECFG(0, 1, 1),
    MODE(0, 1, 0),
    AUTO(0, 1, 1),
    ADDR(0, 30, 5),
    EOS(0, 3, 0),
    EOI(0, 1, 0),
    EOT_ENABLE(0, 1, 0),
    EOT_CHAR(0, 255, 0),
    READ_TMO_MS(1, 3000, 500);

    final int min;
    final int max;
    final int initial;

    Setting(int min, int max, int initial) {
        this.min = min;
        this.max = max;
        this.initial = initial;
    }

    static Optional<Setting> named(String word) {
        return Arrays.stream(values()).filter(each -> each.word().equals(word)).findAny();
    }

    String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
