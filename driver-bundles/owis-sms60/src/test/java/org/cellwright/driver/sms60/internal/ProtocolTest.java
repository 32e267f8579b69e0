package org.cellwright.driver.sms60.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.OptionalInt;
import org.cellwright.api.motion.LimitSwitch;
import org.cellwright.support.internal.host.KeyDescriptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProtocolTest {
    @Test
    void readsTheStatusInBothTerminalModes() {
        StatusWord expected = new StatusWord(true, false, true, false, false, false);
        assertThat(StatusWord.parse("5")).contains(expected);
        assertThat(StatusWord.parse("MOTION=1, LIMIT=0, CMD_ERR=1, JOY_ON=0, E_STOP=0, REF=0"))
                .contains(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "?", "64", "-1", "1x", "MOTION=1", "MINS=1, MAXS=0, MIND=0, MAXD=0, MOV=0, PCR=1"})
    void takesNothingElseForAStatus(String line) {
        assertThat(StatusWord.parse(line)).isEmpty();
    }

    @Test
    void readsTheManualsOtherExamples() {
        assertThat(Replies.motion("101T")).contains("101T");
        assertThat(Replies.version("SMS 60 V.1.0 (C) 15.03.2002 OWIS GmbH Staufen"))
                .isPresent();
        assertThat(StopResult.parse("2081")).contains("stopped a move: axes 1 to 6");
        assertThat(StopResult.parse("GO Axis 1..6 terminated by STP")).contains("GO Axis 1..6 terminated by STP");
        assertThat(StopResult.parse("0")).contains("none");
        assertThat(Speed.toSteps(237) / 25).isCloseTo(400, within(0.1));
    }

    @Test
    void aSerialPollBringsBackTheBitsThatItsRequestCleared() {
        assertThat(StatusWord.parse("0")
                        .orElseThrow()
                        .withServiceRequest(OptionalInt.of(64 + 2))
                        .limit())
                .isTrue();
    }

    @Test
    void readsTheSwitchesInBothTerminalModes() {
        assertThat(SwitchWord.parse("MINS=1, MAXS=0, MIND=0, MAXD=0, MOV=0, PCR=1, TURN=0")
                        .orElseThrow()
                        .active())
                .containsExactly(LimitSwitch.LOW);
        assertThat(SwitchWord.parse("24").orElseThrow().active()).containsExactly(LimitSwitch.HIGH);
    }

    @ParameterizedTest
    @CsvSource({
        "2, REF Pos. Axis #2, FOUND",
        "18, MIN Limit blocked Axis #2, BLOCKED",
        "34, REF Motion Axis #2 terminated by STP, STOPPED",
        "66, No MIN Limit defined Axis #2, NO_LOW_SWITCH",
        "130, No REF SW defined Axis #2, NO_REFERENCE_SWITCH",
        "194, REF Motion Axis #2 not possible, IMPOSSIBLE",
        "50, Internal Error Axis #2, INTERNAL_ERROR"
    })
    void readsEachResultOfAReferenceRun(String code, String words, ReferenceResult.Outcome outcome) {
        assertThat(ReferenceResult.parse(code)).contains(new ReferenceResult(2, outcome));
        assertThat(ReferenceResult.parse(words)).contains(new ReferenceResult(2, outcome));
    }

    @Test
    void everyKeyIsDescribed() {
        assertThat(KeyDescriptions.of(new Sms60Driver()))
                .containsKey("checkTargetFirst")
                .doesNotContainValue("");
    }
}
