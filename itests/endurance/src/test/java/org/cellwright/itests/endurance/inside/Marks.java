package org.cellwright.itests.endurance.inside;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** What one cell's head has really marked, and how the axes stood at that moment. */
final class Marks {
    private static final int RECORDED = 5000;

    /** One mark on a part; {@code place} is how the moving controllers were seen at its start. */
    record Made(String serial, boolean whole, List<Sight> place) {}

    private final Workplace cell;
    private final Witness head;
    private final BitSet serials;
    private final Map<Long, Made> made = new TreeMap<>();
    private final Map<Long, List<Sight>> places = new HashMap<>();
    private long taken;

    /** @param serials those marked so far, shared by all cells */
    Marks(Workplace cell, BitSet serials) {
        this.cell = cell;
        this.head = cell.witness(Family.E10);
        this.serials = serials;
        this.taken = head.look().number("marks");
        head.onStart(this::starting);
    }

    /** Fills the heads' own records of marks, which are bounded, so that their growth is not taken for the server's. */
    static void fillRecords(List<Witness> heads) {
        heads.forEach(head -> head.forge("LOADFILE PLATE\r\n"));
        while (heads.stream().anyMatch(head -> head.look().number("marks") < RECORDED)) {
            for (int press = 0; press < 100; press++) {
                heads.forEach(head -> head.simulation().inject("start-button"));
                Server.pause(1000);
            }
        }
        Server.pause(100_000);
    }

    /** Gives the marks since the last call, by their text. The head must be at rest. */
    Map<String, Made> take() {
        Sight sight = head.look();
        Map<String, Made> bySerial = new HashMap<>();
        for (Made mark : takeUpTo(sight)) {
            Invariant.REPORTS_ARE_TRUE.require(
                    mark.serial().matches("\\d{7}"), () -> "the head has marked " + mark.serial());
            int serial = Integer.parseInt(mark.serial());
            synchronized (serials) {
                Invariant.NOTHING_HAPPENS_TWICE.require(
                        !serials.get(serial), () -> mark.serial() + " was marked twice");
                serials.set(serial);
            }
            bySerial.put(mark.serial(), mark);
        }
        return bySerial;
    }

    private void starting() {
        Sight sight = head.look();
        List<Sight> place = Family.MOVING.stream()
                .map(family -> cell.witness(family).look())
                .toList();
        synchronized (this) {
            note(sight);
            places.put(sight.number("marks") + 1, place);
        }
    }

    private synchronized List<Made> takeUpTo(Sight sight) {
        note(sight);
        List<Made> all = List.copyOf(made.values());
        made.clear();
        return all;
    }

    /** The simulator shows only its latest marks, so they are noted at each start. */
    private void note(Sight sight) {
        while (taken < sight.number("marks")) {
            String key = "mark." + ++taken;
            made.put(
                    taken,
                    new Made(
                            sight.text(key + ".text"),
                            sight.isOn(key + ".whole"),
                            Objects.requireNonNullElse(places.remove(taken), List.of())));
        }
    }
}
