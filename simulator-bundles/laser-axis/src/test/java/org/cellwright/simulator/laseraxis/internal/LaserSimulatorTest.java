package org.cellwright.simulator.laseraxis.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LaserSimulatorTest {
    private final Host bridge = new Host("laser", "");
    private final LaserSimulator laser = bridge.simulation.simulator(LaserSimulator.class);

    @Test
    void sendsCommandsWhenToldToAndNoneThatAreOutOfRange() {
        assertThat(bridge.play("!home:axis=3 !move:axis=1:to=12000 !move:axis=2:to=7"))
                .isEqualTo("1300000 2112000 2200007");
        assertThatThrownBy(() -> laser.move(1, 100_000)).hasMessageContaining("0 to 99999");
        assertThatThrownBy(() -> laser.home(4)).hasMessageContaining("1 to 3");
        assertThat(bridge.read()).isEmpty();
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            a 0 at the target arrives       | tolerance=0      | !move:to=500 +59999 1005000 1005000 +60000   | on  | off | 0
            it waits 60 s                   | tolerance=0      | !move:to=500 +59999                          | off | off | 0
            other statuses do not help      | tolerance=0      | !move:to=500 1005001 1005003 1005004 1005002 +60000 | off | on | 0
            a new target restarts the wait  | tolerance=0      | !move:to=500 +59000 !move:to=600 +59000      | off | off | 0
            the wait is in simulated time   | speedup=100      | !move:to=500 +600                            | off | on  | 0
            the alarm outlasts an arrival   | alarmAfter=1s    | !move:to=500 +1000 1005000                   | on  | on  | 0
            the alarm can be reset          | tolerance=0      | !move:to=500 +60000 !reset-alarm             | off | off | 0
            a 2 ends homing                 | tolerance=0      | !home 1000002 +60000                         | on  | off | 0
            homing may need a 0             | homeNeedsZero=on | !home 1000002 +60000                         | off | on  | 0
            a 0 elsewhere is wrong          | tolerance=0      | !move:to=500 1004990                         | off | off | 1
            unless it is tolerated          | tolerance=1      | !move:to=500 1004990                         | on  | off | 0
            a 0 without a command is wrong  | tolerance=0      | !move:to=500 2005000                         | off | off | 1
            an old 0 may cross a command    | tolerance=0      | !move:to=500 !move:to=600 +99 1005000        | off | off | 0
            but not come later              | tolerance=0      | !home !move:to=600 +100 1000000              | off | off | 1
            malformed frames are wrong      | tolerance=0      | !move:to=500 105000 4005000 1005005 1-05000  | off | off | 4
            """)
    void judgesWhatItHears(
            String behaviour, String options, String script, String arrived, String alarm, int violations) {
        Host host = new Host("laser", options);
        host.play(script);
        assertThat(host.simulation.state())
                .as(behaviour)
                .containsEntry("axis.1.arrived", arrived)
                .containsEntry("alarm", alarm);
        assertThat(host.simulation.violations()).hasSize(violations);
    }

    @Test
    void keepsTheFramesOfEachAxis() {
        bridge.play("!move:to=500 1000002 2000073 1002003 1002004 1005000");
        assertThat(laser.frames(2)).containsExactly(new StatusFrame(2, 7, Status.DOOR_OPEN));
        assertThat(bridge.simulation.state())
                .containsEntry("lastFrames", "1000002 2000073 1002003 1002004 1005000")
                .containsEntry("axis.1.statuses", "2 3 4 0")
                .containsEntry("axis.1.position", "500")
                .containsEntry("axis.1.waiting", "off");
    }
}
