package org.cellwright.simulator.mt2.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The axes start 400 half-steps from home, at 500 a second: homing takes 800 ms. */
class Mt2SimulatorTest {
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            it starts unknown and idle       |                   | U W ? SX? CY?                           | 00 #,# MT2 1.0 500 0
            homing takes time                |                   | H +799 U W +1 U W                       | 02 #,# 0D 0,0
            ready needs both axes            |                   | HX +800 U W HY +800 U                   | 04 0,# 0D
            one known axis may move          |                   | HY +800 Y50 +100 W                      | #,50
            each axis has its own speed      |                   | H +800 SY,100 P500,-200 +1000 U W +1000 U W | 0B 500,-100 09 500,-200
            D is relative and may omit Y     |                   | H +800 D10,20 +99 D-5 +99 X7 +99 W      | 7,20
            D needs no known position        |                   | D-400,1 +800 U W                        | 04 #,#
            1 and 2 stand for X and Y        |                   | F1,100 F2,-3 W S2,35 SY? C1,2 C1? 1105 +10 W | 100,-3 35 2 105,-3
            letter case does not matter      |                   | hx +800 sx,1000 sx? x9 +9 w             | 1000 9,#
            the ends of the range are taken  |                   | FX,-1289999 FY,+1279999 W U             | -1289999,1279999 01
            K stops both                     |                   | H +800 P900,900 +200 K +999 U W         | 01 100,100
            KX and KY stop one               |                   | H +800 P900,900 +200 KX +200 U KY W     | 03 100,200
            G runs either way until stopped  |                   | H +800 GX +2000 KX GY,-7 +200 K2 GY,1 +100 K W | 1000,-50
            G outruns the counter            |                   | FX,1279990 GX +100 K D-100 +200 W       | #,#
            a stopped homing knows nothing   |                   | FX,0 HX +100 K W                        | #,#
            bit 4 reads the output back      |                   | L1 U L0 U                               | 10 00
            a move of no length ends         |                   | H +800 P0,0 U                           | 0D
            a slow move takes minutes        |                   | FX,0 SX,35 X21000 +599999 U +1 U        | 02 00
            the jumper stops X               | jumper=on         | H +800 P9,9 +99 X-5 +99 U W             | 85,40 0,9
            the jumper stops Y               | jumper=on         | GY,-1 +900 U U                          | 88,80 08
            the jumper allows zero           | jumper=on         | H +800 X9 +99 X0 +99 U                  | 0D
            zero may count as the switch     | jumper=on&errorAtZero=on | H +800 X9 +99 X0 +99 U           | 8D,40
            bits 5 and 6 may be anything     | junk=on           | U U U U                                 | 20 40 60 00
            the home bits may mean known     | homeBits=known    | H +800 P9,9 +99 U                       | 0D
            an error may outlast reading     | readClears=off    | !error:bits=8 U U K U                   | 80,08 80,08 00
            positions may be padded          | padded=on         | FX,-12 FY,7 W                           | -0000012,+0000007
            unknown may be one character     | singleHash=on     | W FX,1 W                                | # 1,#
            the axes may be independent      | independent=on    | HX +400 HY +400 W +400 W                | 0,# 0,0
            F may leave it unknown           | setMakesKnown=off | FX,5 W HX +800 FX,5 W                   | #,# 5,#
            homing may keep the counter      | homingForgets=off | FX,0 HX +100 W                          | -50,#
            X and Y may count microsteps     | microsteps=8      | FX,0 X80 +99 W                          | 10,#
            a late start looks idle          |                   | FX,0 !late-start X50 +199 U +1 U +100 U W | 00 02 00 50,#
            a stop cancels a late start      |                   | FX,0 !late-start X50 K +999 W           | 0,#
            stopping halfway sets no bit     |                   | H +800 !stop-halfway P80,40 +999 U W P80,40 +999 W | 01 40,20 80,40
            a halt sets no bit               |                   | FX,0 X500 +100 !halt +999 U W           | 00 50,#
            a touched switch ends no homing  |                   | !touch-switch HX +500 U W +200 U +300 U W | 06 #,# 02 04 0,#
            homing can fail                  |                   | !fail-home H +999 U W                   | 80,08 #,#
            a leftover status says at rest   |                   | FX,0 X500 !leftover-done U              | 00 02
            only stored speeds outlast power |                   | H +800 SX,99 M SY,88 CX,1 L1 !power-cycle U W SX? SY? CX? | 0C #,# 99 500 0
            an unseen restart is not blamed  |                   | FX,0 !power-cycle X5 U                  | 80,02
            """)
    void answersACarefulHost(String behaviour, @Nullable String options, String script, String replies) {
        Host host = new Host(Objects.toString(options, ""));
        assertThat(host.play(script)).as(behaviour).isEqualTo(replies);
        assertThat(host.simulation.violations()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Q                     | 80,01 | not a command
            X1.000                | 80,01 | not a command
            P5                    | 80,01 | not a command
            S3,100                | 80,01 | not a command
            X5                    | 80,02 | X is unknown
            FX,0 P5,5             | 80,02 | Y is unknown
            !power-cycle W X5     | 80,02 | X is unknown
            FX,0 GY X5            | 82,02 | Y is running
            GY SX,100             | 82,02 | Y is running
            GY D5                 | 82,02 | Y is running
            GY HX                 | 82,02 | Y is running
            GY GX                 | 82,02 | Y is running
            GY FX,0               | 82,02 | Y is running
            SX,34                 | 80,04 | 35 to 1000
            SY,1001               | 80,04 | 35 to 1000
            CX,3                  | 80,04 | 0 to 2
            L2                    | 80,04 | 0 to 1
            GX,0                  | 80,04 | no direction
            FX,1280000            | 80,04 | -1289999 to 1279999
            D5,-1290000           | 80,04 | -1289999 to 1279999
            FX,1279999 D1         | 80,04 | counter's range
            """)
    void aRefusedCommandSetsItsBitAndMovesNothing(String script, String status, String why) {
        Host host = new Host("");
        host.play(script);
        assertThat(host.play("U +1000")).isEqualTo(status);
        assertThat(host.simulation.violations()).singleElement().asString().contains(why);
        assertThat(host.mt2().physicalPosition(1)).isEqualTo(400);
    }

    @Test
    void anAbsoluteMoveWhileRunningGivesTheManualsExampleOnce() {
        assertThat(new Host("").play("FX,0 FY,0 X5 Y5 +99 U U")).isEqualTo("81,02 01");
    }

    @Test
    void anAbsoluteMoveMayNeedBothPositions() {
        assertThat(new Host("needsBoth=on").play("FX,0 X5 U")).isEqualTo("80,02");
    }

    @Test
    void eachErrorBitCanBeInjected() {
        Host host = new Host("");
        List<String> replies = new ArrayList<>();
        for (ErrorBit bit : ErrorBit.values()) {
            host.mt2().raise(bit);
            replies.add(host.play("U"));
        }
        assertThat(replies).containsExactly("80,01", "80,02", "80,04", "80,08", "80,10", "80,20", "80,40", "80,80");
    }

    @Test
    void otherControlCharactersAreIgnoredAndRepliesEndAsAsked() {
        Host host = new Host("ending=crlf");
        host.write("\r\nS\u000b");
        host.write("X?\r\n");
        host.pass(2);
        assertThat(host.read()).isEqualTo("500\r\n");
        assertThat(host.simulation.violations()).isEmpty();
    }

    @Test
    void theStateShowsTheSlideApartFromItsCounter() {
        Host host = new Host("start=1000");
        host.play("FX,100 X150 +100 M M L1");
        assertThat(host.simulation.state())
                .containsEntry("axis.1.position", "1050")
                .containsEntry("axis.1.counter", "150")
                .containsEntry("axis.2.known", "off")
                .containsEntry("memoryWrites", "2")
                .containsEntry("output", "on");
        assertThat(host.clock.idle()).isTrue();
    }
}
