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
        assertThat(Protocol.move(2, -1500, 800).bytes()).asString().isEqualTo("MV 2 -1500 800\r");
        assertThat(Protocol.home(1, 5000).bytes()).asString().isEqualTo("HM 1 5000\r");
        assertThat(Protocol.stop(1)).asString().isEqualTo("SP 1\r");
    }

    @Test
    void aStatusHasAPositionAndFlags() {
        assertThat(read(Protocol.status(1), "ST 1=1500,MH\r")).isEqualTo(new Status(1500, true, true, Set.of(), false));
        assertThat(read(Protocol.status(2), "ST 2=-20,LR\r"))
                .isEqualTo(new Status(-20, false, false, Set.of(LimitSwitch.LOW), true));
    }

    @ParameterizedTest
    @ValueSource(strings = {"ST 2=0,H\r", "ST 1=,H\r", "ST 1=15x0,H\r", "ST 1=0,Q\r", "ST 1=E1\r", "ST 1=0,H", "\r"})
    void aReplyThatIsDamagedOrAnothersIsNotBelieved(String reply) {
        assertThatThrownBy(() -> read(Protocol.status(1), reply)).isInstanceOf(ScriptedBytes.BadReply.class);
    }

    @ParameterizedTest
    @CsvSource({"E1, DEVICE_ERROR", "E2, OUT_OF_RANGE", "E3, BUSY"})
    void aRefusalHasItsReason(String code, Reason reason) {
        assertThat(read(Protocol.save(), "SV=" + code + "\r").refusal())
                .map(CellwrightException::reason)
                .contains(reason);
    }
}
