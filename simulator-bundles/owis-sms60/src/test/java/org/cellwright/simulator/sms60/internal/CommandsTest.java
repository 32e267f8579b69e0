package org.cellwright.simulator.sms60.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandsTest {
    private final Host host = new Host("");

    @ParameterizedTest
    @CsvSource({
        "ACC2,5,8191", "FVEL2,59,1", "LVEL2,118,300", "VEL2,237,8191", "LS2,31,19", "LM2,0,31", "PCR2,100,0",
        "MOD2,0,1", "SET2,0,-8388608", "CNT2,0,8388607", "POS2,0,-12", "AXIS,2,1", "TERM,0,1", "JPLA,10,02",
        "JDIR,00,01", "JVX,237,100", "JVY,237,200"
    })
    void aSettingHasItsFactoryValueAndReadsBack(String name, String factory, String value) {
        assertThat(host.ask("?" + name + " " + name + "=" + value + " ?" + name))
                .isEqualTo(factory + "|" + value);
        assertThat(host.sms.violations()).isEmpty();
    }

    @Test
    void allFiftySixCommandsAreCarriedOut() {
        // GO and STP have two forms each.
        assertThat(Command.values()).hasSize(56 + 2);
        String commands = "ACC1=1 ?ACC1 AXIS=2 ?AXIS CNT1=0 ?CNT1 EFREE1 FVEL1=9 ?FVEL1 GO GO1 ?HYST1 JON JOFF JPLA=12"
                + " ?JPLA JVX=1 ?JVX JVY=1 ?JVY KOFF KON LM1=0 ?LM1 LS1=31 ?LS1 LVEL1=9 ?LVEL1 MOD1=1 ?MOD1 MOFF1 MON1"
                + " ?MOV PCR1=50 ?PCR1 REF1=1 STP1 ?REF SET1=0 ?SET1 ?ST ?STP ?SW1 TERM=0 ?TERM ?VACT1 ?VD VEL1=9 ?VEL1"
                + " VGO1=+5 STP JDIR=11 ?JDIR POS1=0 ?POS1 ?RDNE1";
        long queries = commands.chars().filter(c -> c == '?').count();
        assertThat(host.ask(commands).split("\\|", -1)).hasSize((int) queries);
        host.run("RST");
        assertThat(host.read()).as("junk after the reset").hasSize(2);
        host.run("MRST");
        assertThat(host.sms.commands().stream()
                        .map(text -> Request.parse(text, 2).command()))
                .contains(Command.values());
        assertThat(host.sms.violations()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "VEL1=0",
                "VEL1=8192",
                "VEL3=5",
                "VEL0=5",
                "VEL=5",
                "VEL1",
                "vel1=5",
                "?VEL",
                "?CNT3",
                "JY=5",
                "VGO1=0",
                "SET1=8388608",
                "SET1=1.5",
                "REF1=3",
                "JPLA=13",
                "JDIR=2",
                "PCR1=101",
                "?ST1",
                "\n?ST"
            })
    void aWrongCommandGetsNoReplyAndSetsAnErrorBitThatReadingClears(String command) {
        assertThat(host.ask(command + " ?ST ?ST ?VEL1")).isEqualTo("4|0|237");
        assertThat(host.sms.violations()).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            SET2=900000 GO2 | ?ST STP STP1 ?STP ?REF ?CNT1 ?SET1 SET1=0 ?VACT1 GO1 ?SW1 ?MOV ?MOD1 MOD1=0 POS1=0 ?POS1 ?RDNE1
            FVEL1=1 EFREE1  | ?ST STP STP1 ?STP ?REF ?CNT1 ?VACT1 ?SW1 ?MOV POS1=0 ?POS1 ?RDNE1
            FVEL1=1 REF1=2  | ?ST STP1 ?STP ?REF
            JON             | ?ST STP STP1 ?CNT1 ?VACT1 ?SW1 ?MOV ?JVX ?JVY JOFF POS1=0 ?POS1 ?RDNE1 ?JPLA ?JDIR
            """)
    void eachMotionHearsOnlyItsColumnOfTheTable(String start, String heard) {
        String all = "?ST STP STP1 ?STP ?REF ?CNT1 ?SET1 SET1=0 ?VACT1 GO GO1 ?SW1 ?MOV ?MOD1 MOD1=0 ?JVX ?JVY JVX=1"
                + " JVY=1 JOFF POS1=0 ?POS1 ?RDNE1 ?JPLA ?JDIR VEL1=5 ?VEL1 TERM=1 ?VD RST REF2=1 CNT1=0 MOFF1";
        List<String> accepted = Stream.of(all.split(" ", -1))
                .filter(command -> {
                    Host busy = new Host("start=-300");
                    busy.ask(start + " " + command);
                    return busy.sms.violations().isEmpty();
                })
                .toList();
        assertThat(String.join(" ", accepted)).isEqualTo(heard);
    }

    @Test
    void terminalModeGivesTheManualsExamples() {
        assertThat(host.ask("TERM=1 SET1=90000 GO1 NONSENSE ?ST"))
                .isEqualTo("MOTION=1, LIMIT=0, CMD_ERR=1, JOY_ON=0, E_STOP=0, REF=0");
        assertThat(new Host("start=-5000").ask("TERM=1 LS1=19 PCR1=50 ?SW1"))
                .isEqualTo("MINS=1, MAXS=0, MIND=0, MAXD=0, MOV=0, PCR=1, TURN=0");
    }

    @ParameterizedTest
    @CsvSource({"0,2081", "1,GO Axis 1..6 terminated by STP"})
    void aStopNamesTheEndsOfItsRangeOnce(int term, String reply) {
        assertThat(new Host("axes=6").ask("TERM=" + term + " SET3=90000 GO STP ?STP ?STP"))
                .isEqualTo(reply + "|0");
    }

    @Test
    void aCommandTakesThirtyToSeventyMillisecondsLessTheSpeedUp() {
        for (int i = 0; i < 50; i++) {
            host.write("?ST\r");
            host.pass(29);
            assertThat(host.read()).isEmpty();
            host.pass(41);
            assertThat(host.read()).isEqualTo("0\r");
        }
        Host fast = new Host("speedup=10");
        fast.write("?ST\r");
        fast.pass(7);
        assertThat(fast.read()).isEqualTo("0\r");
        assertThat(fast.clock.idle()).isTrue();
    }

    @Test
    void theBufferHoldsThirtyTwoUnprocessedBytes() {
        host.write("?ST\r".repeat(8));
        assertThat(host.sms.violations()).isEmpty();
        host.write("?ST\r");
        host.pass(1_000);
        assertThat(host.read()).isEqualTo("0\r".repeat(8));
        assertThat(host.sms.violations()).singleElement().asString().contains("overflowed");
    }

    @Test
    void anUnfinishedCommandIsDroppedAfter300MillisecondsOfRealTime() {
        Host fast = new Host("speedup=100");
        fast.write("?VE");
        fast.pass(299);
        assertThat(fast.ask("L1")).isEqualTo("237");
        fast.write("?VE");
        fast.pass(300);
        assertThat(fast.ask("?ST")).isEqualTo("4");
        assertThat(fast.sms.violations()).singleElement().asString().contains("unfinished");
    }

    @Test
    void aLinkFaultFindsItsCommandAmongSeveral() {
        host.simulation.link().loseRequest("VEL1=");
        host.simulation.link().replyTo("?ACC1").drop();
        host.write("VEL1=5\r?ACC1\r?VEL1\r");
        host.pass(300);
        assertThat(host.read()).isEqualTo("237\r");
        assertThat(host.sms.commands()).containsExactly("?ACC1", "?VEL1");
    }

    @Test
    void sevenAxesAreRefused() {
        assertThatThrownBy(() -> new Host("axes=7"))
                .hasMessageContaining("axes: 7 is out of range; allowed are 1 to 6");
    }
}
