package org.cellwright.cell.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.cellwright.api.CellwrightException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WrongFileTest extends Shop {
    private boolean mayStart(String device) {
        try {
            cells.checkStart(device);
            return true;
        } catch (CellwrightException refusal) {
            return false;
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            devices=table/interlok.door=a      | did you mean interlock.door?  | other loose
            devices=table/interlock.door=      | interlock.door: "" is not     | other loose
            devices=table/interlock.door=a b   | "a b" is not a name           | other loose
            devices=table/interlock.door=dor   | there is no input "dor"       | other loose
            devices=table, other               | other is also in the cell two | loose
            devices=tabel                      | did you mean table?           | other
            device=table                       | did you mean devices?         | ''
            devices=table/cellwright.problem=x | cell-one.cfg is wrong: x      | ''
            """)
    void aWrongFileRefusesEveryDeviceThatItMayMean(String lines, String message, String free) {
        List<String> devices = List.of("table", "other", "loose");
        devices.forEach(name -> rig.configure(name, "port = sim:"));
        cell("two", "devices=other");
        cell("one", lines.split("/", -1));
        assertThat(cells.status("one").message()).contains(message);
        assertThat(String.join(" ", devices.stream().filter(this::mayStart).toList()))
                .isEqualTo(free);

        plant.supervisor().unconfigure("one");
        assertThat(devices).allMatch(this::mayStart);
    }
}
