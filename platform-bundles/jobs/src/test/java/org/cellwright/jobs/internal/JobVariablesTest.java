package org.cellwright.jobs.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import org.cellwright.api.Reason;
import org.cellwright.api.marking.LayoutItem;
import org.cellwright.api.marking.MarkRequest;
import org.cellwright.api.marking.Point;
import org.cellwright.jobs.JobRequest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JobVariablesTest extends JobFixture {
    private JobRequest marking(String variables, String text) {
        return recipe("variables: {" + variables + "}\nsteps:\n- " + MARK.replace("${SN}", text));
    }

    private void at(String localTime) {
        restart(Clock.fixed(Instant.parse(localTime + ":00+02:00"), ZoneOffset.ofHours(2)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "counter: c, start: 9, step: 3, digits: 3 | 009 012",
                "counter: c, start: 15, alphabet: 0123456789ABCDEF | F 10",
                "counter: c, start: 0, alphabet: ABC, digits: 2 | AA AB",
                "date: YYYY-MM-DD hh.mm.ss | 2027-01-01 00.30.00 2027-01-01 00.30.00",
                "text: 0950600013435, check: gs1 | 09506000134352 09506000134352",
                "date: yyDDD | 27001 27001",
                "date: Y/WW | 6/53 6/53",
                "shift: {early: \"6:00\", night: \"22:00\"} | night night",
                "shift: {A: \"00:30\", B: \"00:31\"} | A A"
            })
    void aVariableIsMarkedAndRecordedAsDefined(String definition, String marks) {
        at("2027-01-01T00:30");

        start(marking("SN: {" + definition + "}", "${SN}").withCount(2))
                .finished()
                .join();

        assertThat(String.join(" ", marked())).isEqualTo(marks);
        assertThat(parts()).extracting(part -> part.variables().get("SN")).isEqualTo(marked());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "SN: {counter: c, alphabet: ABA} | not an alphabet",
                "SN: {counter: c, alphabet: A-Z} | not an alphabet",
                "SN: {counter: c, step: 0} | step is 0",
                "SN: {counter: c, start: 5, end: 4} | end is 4",
                "SN: {counter: c, restart: weekly} | never, daily or yearly",
                "SN: {counter: c}, B: {counter: C, step: 2} | counts c differently",
                "SN: {text: \"${B}\"}, B: {date: YY} | uses B before",
                "SN: {text: 12a, check: gs1} | digits only",
                "SN: {text: 12, check: luhn} | the only check digit",
                "SN: {uid: {17V: 0CVA5}} | lacks its serial number",
                "A: {gs1: {21: x}}, SN: {text: \"${A}\"} | would lose its FNC1",
                "SN: {step: 2} | belongs to a counter",
                "SN: {date: yy-mm-dd} | write MM for the month",
                "SN: {date: MMM} | no part of a date",
                "SN: {date: YY, default: x} | unknown key",
                "SN: {shift: {A: \"24:00\"}} | not a time of day"
            })
    void aWrongDefinitionIsRefusedWithItsLine(String variables, String words) {
        assertRefused(marking(variables, "${SN}"), Reason.INVALID_INPUT, "r.yaml line 2", words);
    }

    @Test
    void aDailyCounterAgreesWithItsDateWhenTheClockStepsBack() {
        JobRequest request = marking("DAY: {date: DD}, N: {counter: c, restart: daily}", "${DAY}-${N}");

        for (String time : List.of("2026-03-04T23:59", "2026-03-05T00:01", "2026-03-04T23:58")) {
            at(time);
            start(request).finished().join();
        }

        assertThat(marked()).containsExactly("04-1", "05-1", "04-2");
        assertRefused(request.withVariables(Map.of("day", "1")), Reason.INVALID_INPUT, "worked out by the recipe");
    }

    @Test
    void aChangedDefinitionRepeatsNoTextAndAnEndNeverWraps() {
        start(marking("SN: {counter: c, step: 5, digits: 2}", "${SN}").withCount(2))
                .finished()
                .join();
        start(marking("SN: {counter: c, end: 11}", "${SN}")).finished().join();

        assertThat(marked()).containsExactly("01", "06", "11");
        assertRefused(marking("SN: {counter: c, end: 11}", "${SN}"), Reason.OUT_OF_RANGE, "runs out", "end: 11");
        assertRefused(
                marking("SN: {counter: c, alphabet: 0123456789A}", "${SN}"), Reason.INVALID_INPUT, "could repeat");
    }

    @Test
    void aGs1StringReachesAHeadOnlyAsAGs1Symbol() {
        String variables =
                "N: {counter: c}, G: {gs1: {10: A, 21: \"${N}\"}}, U: {uid: {17V: 0CVA5, 1P: P, S: \"${N}\"}}";
        String layout = "variables: {" + variables
                + "}\nsteps:\n- mark: {head: marker, layout: [{datamatrix: \"${G}\", at: [1, 1],"
                + " size: 9, GS1: off}, {datamatrix: \"${U}\", at: [1, 1], size: 9}]}";

        start(recipe(layout)).finished().join();

        assertThat(cell.requests)
                .containsExactly(MarkRequest.layout(List.of(
                        new LayoutItem.DataMatrix("10A\035211", Point.of(1, 1), 9, 0, Map.of("gs1", "on")),
                        LayoutItem.DataMatrix.of("[)>\03606\03517V0CVA5\0351PP\035S1\036\004", Point.of(1, 1), 9))));
        assertRefused(recipe(layout.replace("${G}", "x${G}")), Reason.INVALID_INPUT, "would lose its FNC1");
        assertRefused(marking(variables, "${G}"), Reason.INVALID_INPUT, "would lose its FNC1");
    }
}
