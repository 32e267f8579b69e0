package ${package}.driver.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Set;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.motion.LimitSwitch;
import org.cellwright.kit.ScriptedBytes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The bytes, against the manual's own examples. */
class ProtocolTest {
    private static <T> T read(Request<T> request, String reply) {
        return request.read(new ScriptedBytes(reply));
    }

    @Test
    void aRequestIsOneLineOfAscii() {
        assertThat(Command.move(2, -1500, 800).bytes()).asString().isEqualTo("MV 2 -1500 800\r");
        assertThat(Command.home(1, 5000).bytes()).asString().isEqualTo("HM 1 5000\r");
        assertThat(Command.stop(1)).asString().isEqualTo("SP 1\r");
    }

    @Test
    void aStatusHasAPositionAndFlags() {
        assertThat(read(Command.status(1), "ST 1=1500,MH\r"))
                .isEqualTo(new StatusWord(1500, true, true, Set.of(), false));
        assertThat(read(Command.status(2), "ST 2=-20,LR\r"))
                .isEqualTo(new StatusWord(-20, false, false, Set.of(LimitSwitch.LOW), true));
    }

    @ParameterizedTest
    @ValueSource(strings = {"ST 2=0,H\r", "ST 1=,H\r", "ST 1=15x0,H\r", "ST 1=0,Q\r", "ST 1=E1\r", "ST 1=0,H", "\r"})
    void aReplyThatIsDamagedOrAnothersIsNotBelieved(String reply) {
        assertThatThrownBy(() -> read(Command.status(1), reply)).isInstanceOf(ScriptedBytes.BadReply.class);
    }

    @ParameterizedTest
    @CsvSource({"E1, DEVICE_ERROR", "E2, OUT_OF_RANGE", "E3, BUSY"})
    void aRefusalHasItsReason(String code, Reason reason) {
        assertThat(read(Command.save(), "SV=" + code + "\r").refusal())
                .map(CellwrightException::reason)
                .contains(reason);
    }
}
