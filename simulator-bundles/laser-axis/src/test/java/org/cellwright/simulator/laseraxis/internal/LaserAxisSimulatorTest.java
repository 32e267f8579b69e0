package org.cellwright.simulator.laseraxis.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The axes start 2,000 counts from home, at 10,000 a second: homing takes 200 ms. */
class LaserAxisSimulatorTest {
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            homing ends with both        | homeEnd=both    | 1100000 +199 . +1                             | . 1000002 1000000
            homing ends with 2           | homeEnd=switch  | 1200000 +200                                  | 2000002
            homing ends with 0           | homeEnd=arrival | 1300000 +200                                  | 3000000
            the first move homes         | axes=3          | 2112000 +200 . +1199 . +1 2199999 +9999       | 1000002 . . 1120000 1999990
            a target waits for homing    | homeEnd=arrival | 1100000 +100 2101000 +199 . +1                | . 1010000
            axes move side by side       | homeEnd=arrival | 2102000 2201000 +999                          | 2010000 1020000
            a new target replaces        | homeEnd=arrival | 2109000 +700 2101000 +399 . +9999             | . 1010000
            homing discards a target     | homeEnd=switch  | 2109000 +700 1100000 +9999                    | 1000002 1000002
            a move of no length ends     | homeEnd=arrival | 2100500 +999 . 2100500 +999                   | 1005000 . 1005000
            zero may touch the switch    | switchAtZero=on | 2100500 +999 . 2100000 +999                   | 1000002 1005000 . 1000002 1000000
            the old target may get a 0   | lateDone=on     | 2109000 +700 2101000 . +999                   | 1000002 1090000 . 1010000
            a late 0 can be injected     | homeEnd=arrival | !late-done 2109000 +700 2108000 2101000 +999  | 1090000 1010000
            the end switch stops it      | endSwitch=5000  | 2109000 +9999 . 2104000 +999                  | 1000002 1050001 . 1040000
            the target outlasts a switch | homeEnd=arrival | !end-switch:at=50 2109000 +999 !end-switch:at=9500 +999 | 1000501 1090000
            the door halts and resumes   | axes=1          | 2109000 +700 !open-door +9999 . !open-door:on=off +399 . +1 | 1000002 1050003 . 1050004 . 1090000
            all axes report the door     | axes=2          | !open-door !open-door                         | 1000003 2000003
            only busy axes may report it | doorFrames=busy | 1200000 +100 !open-door                       | 2990003
            a command waits for the door | axes=1          | !open-door 1100000 +999 . !open-door:on=off +200 | 1000003 1000003 . 1000004 1000002 1000000
            it may wait in silence       | doorReminder=off&axes=1 | !open-door 1100000 +999               | 1000003
            a late start takes longer    | homeEnd=arrival | !late-start 2101000 +499 . +1                 | . 1010000
            stopping halfway is silent   | homeEnd=arrival | !stop-halfway 2108000 +9999 . !status:status=4 2108000 +400 | . 1040004 1080000
            a 0 can come halfway         | homeEnd=arrival | !done-halfway 2108000 +9999                   | 1040000
            a halt is silent             | homeEnd=arrival | 2108000 +300 !halt +9999 !leftover-done       | 1010000
            a 0 can precede the move     | homeEnd=arrival | 2101000 +300 !leftover-done:at=next-move 2102000 . +100 | 1010000 1010000 . 1020000
            a switch ends no homing      | homeEnd=switch  | !touch-switch 1100000 +100 . +100             | 1990001 . 1000002
            nor does a bouncing one      | homeEnd=switch  | !touch-switch:switch=home 1100000 +200        | 1990002 1000002
            it homes after a power cut   | homeEnd=switch  | 2108000 +700 !power-cycle +9999 . 2101000 +999 | 1000002 . 1000002 1010000
            """)
    void answersACarefulHost(String behaviour, String options, String script, String frames) {
        Host host = new Host("laseraxis", options);
        assertThat(host.play(script)).as(behaviour).isEqualTo(frames);
        assertThat(host.simulation.violations()).isEmpty();
        assertThat(host.clock.idle()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"3100000\r", "2000000\r", "2300100\r", "210100\r", "21001000\r", "21-0100\r", "\r", "2100100"})
    void aWrongFrameIsRecordedAndMovesNothing(String bytes) {
        Host host = new Host("laseraxis", "axes=2");
        host.write(bytes);
        assertThat(host.play("+999 . 1200000 +200")).isEqualTo(". 2000002 2000000");
        assertThat(host.simulation.violations()).hasSize(1);
        assertThat(host.simulation.state()).containsEntry("axis.1.position", "2000");
    }

    @Test
    void aHomeCommandWithAPositionHomesAndIsRecorded() {
        Host host = new Host("laseraxis", "");
        assertThat(host.play("1100500 +999")).isEqualTo("1000002 1000000");
        assertThat(host.simulation.violations()).singleElement().asString().contains("not 00000");
    }

    @Test
    void theStateShowsTheSlideApartFromItsCounter() {
        Host host = new Host("laseraxis", "");
        host.play("2108000 +700 !power-cycle 2200100");
        host.simulation.setInput(1, false);
        assertThat(host.simulation.state())
                .containsEntry("door", "open")
                .containsEntry("axis.1.position", "5000")
                .containsEntry("axis.1.counter", "0")
                .containsEntry("axis.1.homed", "off")
                .containsEntry("axis.2.target", "100")
                .containsEntry("axis.2.moving", "off");
    }
}
