package org.cellwright.simulator.e10.internal;

import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The shift option. A shift without a name is not in use. */
record Shifts(List<Shift> used) {
    /** Shifts count from 0. */
    record Shift(int number, String name, LocalTime start) {}

    static final Shifts NONE = new Shifts(List.of());

    static Shifts read(Fields data) {
        List<Shift> used = new ArrayList<>();
        for (int number = 0; number < Variable.ShiftIncrement.SHIFTS; number++) {
            String name = data.unpadded("a shift's name", 20).text("a shift's name", 0, 19);
            int time = data.signed("a shift's start", 0, 2_359);
            LocalTime start = LocalTime.of(time / 100, Fields.inRange("a shift's minute", time % 100, 0, 59));
            if (!name.isEmpty()) {
                used.add(new Shift(number, name, start));
            }
        }
        return new Shifts(List.copyOf(used));
    }

    /** The one that began last, today or else yesterday; the first if none is in use. */
    Shift at(LocalTime time) {
        return used.stream()
                .max(Comparator.comparing((Shift shift) -> !shift.start().isAfter(time))
                        .thenComparing(Shift::start))
                .orElse(new Shift(0, "", LocalTime.MIDNIGHT));
    }
}
