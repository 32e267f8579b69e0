package org.cellwright.simulator.e10.internal;

import java.time.LocalDateTime;
import java.util.Optional;
import org.cellwright.simulator.SimClock;

/** The settings in effect. Stored options enter at a restart, and the machine's three also at a reload. */
final class Configuration {
    static final int STANDARD_BAUD = 9_600;

    final StoredOptions stored;
    Model model = Model.of(Model.STANDARD, ThirdAxis.NONE, false);
    Wiring wiring = Wiring.FACTORY;
    Shifts shifts = Shifts.NONE;
    Content.Text defaultFont = ocr();
    Globals globals;
    String bootFile = "";
    boolean slave;
    int hostBaud;
    int serialBaud;

    private final boolean scribing;
    private final SimClock clock;
    private LocalDateTime switchedOn = LocalDateTime.of(2007, 6, 5, 14, 25, 30);

    Configuration(Setup setup, SimClock clock) {
        this.clock = clock;
        scribing = setup.scribing();
        stored = new StoredOptions(setup);
        globals = new Globals(stored);
        boot();
    }

    void reload() {
        model = Model.of(
                name(ControlOption.MACHINE_NAME).orElse(Model.STANDARD),
                stored.fields(ControlOption.ACCESSORY).map(ThirdAxis::read).orElse(ThirdAxis.NONE),
                scribing);
        wiring = stored.fields(ControlOption.ADVANCED).map(Wiring::read).orElse(Wiring.FACTORY);
    }

    void boot() {
        reload();
        shifts = stored.fields(ControlOption.SHIFTS).map(Shifts::read).orElse(Shifts.NONE);
        defaultFont = stored.get(ControlOption.DEFAULTS)
                .map(ControlOption::defaultFont)
                .orElse(ocr());
        slave = stored.get(ControlOption.KEYBOARD).map(ControlOption::isSlave).orElse(false);
        bootFile = name(ControlOption.BOOT_FILE).orElse("");
        globals = new Globals(stored);
        hostBaud = STANDARD_BAUD;
        serialBaud = STANDARD_BAUD;
    }

    LocalDateTime calendar() {
        return switchedOn.plus(clock.now());
    }

    void setCalendar(LocalDateTime now) {
        switchedOn = now.minus(clock.now());
    }

    private Optional<String> name(ControlOption option) {
        return stored.fields(option).map(data -> data.paddedName("the name", 0));
    }

    private static Content.Text ocr() {
        return new Content.Text(129, "OCR", "");
    }
}
