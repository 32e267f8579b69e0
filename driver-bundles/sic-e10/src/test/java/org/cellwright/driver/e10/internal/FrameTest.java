package org.cellwright.driver.e10.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HexFormat;
import java.util.List;
import org.cellwright.api.Reason;
import org.junit.jupiter.api.Test;

class FrameTest {
    private static String hex(Field command, boolean checksum) {
        return HexFormat.ofDelimiter(" ").withUpperCase().formatHex(Frame.encode(List.of(command), checksum));
    }

    @Test
    void encodesTheManualsExamples() {
        assertThat(hex(Code.LOAD_FILE.with(new Bytes().ascii("TEST")), false))
                .isEqualTo("02 00 35 63 00 04 54 45 53 54 03");
        assertThat(hex(LayoutEncoder.newFile(new FileStyle(6, 9, true)), false))
                .isEqualTo("02 00 35 66 00 03 06 09 01 03");
        assertThat(hex(Code.HOME.alone(), false)).isEqualTo("02 00 35 48 00 00 03");
        assertThat(hex(Code.GET_MACHINE.alone(), false)).isEqualTo("02 00 35 81 00 00 03");
    }

    @Test
    void aChecksummedFrameHasNoNulAndEndsInItsXor() {
        assertThat(hex(Code.GET_INPUTS.alone(), true)).isEqualTo("02 35 59 00 00 03 6D");
    }

    @Test
    void readsTheManualsMachine() {
        byte[] answer = HexFormat.of()
                .parseHex("433135310000000000000000" + "00000640000003E8000001F4" + "010000FC"
                        + "63313531202872657620412900000000" + "062B9A61");
        assertThat(Machine.parse(answer)).contains(new Machine("c151 (rev A)", 160, 100, 0x062B9A61));
    }

    @Test
    void putsTheManualsErrorsIntoWords() {
        assertThat(new MachineStatus(0x003000).sentence()).contains("outside the marking window", "X axis");
        assertThat(new MachineStatus(0x004800).sentence()).contains("origin sensor", "Y axis");
        assertThat(new MachineStatus(0x000100).reason()).isEqualTo(Reason.EMERGENCY_STOP);
    }
}
