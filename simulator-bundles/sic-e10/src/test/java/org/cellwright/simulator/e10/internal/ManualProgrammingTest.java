package org.cellwright.simulator.e10.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cellwright.simulator.e10.internal.Host.answer;
import static org.cellwright.simulator.e10.internal.Host.frame;

import java.nio.ByteBuffer;
import org.junit.jupiter.api.Test;

class ManualProgrammingTest {
    private static final String FINE = "[00 00 00]";

    private static String point(int x, int y, int force) {
        return Host.hex(ByteBuffer.allocate(13)
                .putInt(x)
                .putInt(y)
                .putInt(0)
                .put((byte) force)
                .array());
    }

    @Test
    void theManualsTextExamplesStrikeFailAndHomeOneMotor() {
        Host host = new Host("");
        host.write("IMPACT 5 500 500 0 6\n");
        host.expect(100, "IMPACT OK\r\n");
        host.exchange("IMPACT 5 500 -500 0 6\n", "IMPACT ERROR 0 80 0\r\n");
        host.ok("RESETERROR");
        host.e10.fail(0x8800);
        host.exchange("HOMEPOSITION\r\n", "HOMEPOSITION ERROR 0 136 0\r\n");
        host.write("RESETERROR\r\nHOMEPOSITION 2\r\n");
        host.expect(400, "RESETERROR OK\r\nHOMEPOSITION OK\r\n");
        assertThat(host.simulation.state())
                .containsEntry("impacts", "1")
                .containsEntry("impact.1", "500,500,0 force 6")
                .containsEntry("position", "500,0,0");
        assertThat(host.e10.violations()).isEmpty();
    }

    @Test
    void impactsAreStruckUpToTheFirstOutsideTheWindow() {
        Host host = new Host("");
        host.write(frame('P', "[08]" + point(1, 2, 0) + point(3, 4, 9) + point(1_601, 4, 9) + point(5, 6, 9)));
        host.expect(200, answer('P', "[00 30 00]"));
        assertThat(host.e10.impacts()).containsExactly(new Impact(new Point(3, 4, 0), 9, 8, 0));
    }

    @Test
    void theStylusIsDownForZeroInBinaryAndForOneInText() {
        Host host = new Host("scribing=on");
        host.write(frame('P', "[08]" + point(1, 2, 1) + point(1, 2, 0) + point(3, 4, 0) + point(5, 6, 1)));
        host.expect(200, answer('P', FINE));
        host.write("IMPACT 5 7 8 0 1\n");
        host.expect(100, "IMPACT OK\r\n");
        assertThat(host.simulation.state())
                .containsEntry("paths", "2")
                .containsEntry("path.1", "1,2,0 3,4,0")
                .containsEntry("path.2", "5,6,0 7,8,0")
                .containsEntry("stylusDown", "on")
                .containsEntry("impacts", "0");
        host.asked('P', "[08]" + point(9, 9, 0) + point(1, 2, 2), "[09]");
        assertThat(host.e10.position()).isEqualTo(new Point(7, 8, 0));
    }
}
