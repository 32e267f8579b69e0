package org.cellwright.jobs.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cellwright.api.Reason;
import org.cellwright.api.device.DeviceState;
import org.cellwright.jobs.JobRequest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JobCheckTest extends JobFixture {
    @Test
    void everyRowIsCheckedBeforeAnythingMoves() {
        write("p.csv", "PART,LOT,CUSTOMER,X\nA,1,ok,1\nb,1,ok,1\nA,,ok,1\nA,1,5 €,1\nA,1,ok,101\nA,1,ok,far\nA,1,ok\n");

        assertRefused(
                nameplate("p.csv"),
                Reason.INVALID_INPUT,
                "6 errors",
                "p.csv line 3: PART is \"b\", which does not match its pattern",
                "p.csv line 4: LOT is empty",
                "p.csv line 5: nameplate.yaml line 15: cannot mark €",
                "p.csv line 6: nameplate.yaml line 14: x ends at 100",
                "p.csv line 7: nameplate.yaml line 14: \"far\" is not a number",
                "p.csv line 8: this row has 3 cells");
        assertThat(parts()).isEmpty();
        assertThat(journal.counters().list()).isEmpty();
    }

    @Test
    void errorsAreBoundedAndARepeatedOneIsShownOnce() {
        write(
                "p.csv",
                "PART,LOT,CUSTOMER,X\n" + "A,,ok,1\n".repeat(5)
                        + IntStream.range(0, 99)
                                .mapToObj(i -> "a" + i + ",1,ok,1\n")
                                .collect(Collectors.joining()));

        assertRefused(nameplate("p.csv"), Reason.INVALID_INPUT, "The first 20 errors", "(and 4 more like it)");
    }

    @Test
    void namesDirectionsAndHomingAreChecked() {
        assertRefused(
                twoParts("move: {z: 1}", "set: {part_present: on}", "wait: {input: clamp}", "move: {x: 1}", "home: x"),
                Reason.NOT_FOUND,
                "r.yaml line 6: nothing is called z",
                "line 7: part_present is an input",
                "line 8: clamp is an output",
                "line 9: x is not homed");
    }

    @Test
    void devicesMustBeOnlineAndAtRest() {
        cell.setStatus("marker", DeviceState.FAULT, Reason.DEVICE_ERROR);
        assertRefused(twoParts(MARK), Reason.DEVICE_ERROR, "marker is FAULT");

        cell.statuses.clear();
        cell.moving = true;
        assertRefused(twoParts("home: x", MARK), Reason.BUSY, "x is moving");

        cell.moving = false;
        start(twoParts("home: x", MARK)).finished().join();
        assertThat(cell.requests).hasSize(2);
    }

    @Test
    void duplicatesInTheListAndInTheJournalAreRefused() {
        JobRequest request = recipe("variables: {SN: {}}\nunique: SN\nsteps:\n- " + MARK);
        start(request.withVariables(Map.of("sn", "010"))).finished().join();
        write("p.csv", "SN\n10\n010\n10\n");

        assertRefused(
                request.withData("p.csv"),
                Reason.DUPLICATE,
                "line 3: SN=\"010\" must be unique, and the journal has it as part 1 (marked)",
                "line 4: SN=\"10\" must be unique, and p.csv line 2 has it too");
    }

    @Test
    void aCounterThatWouldRunOutIsRefused() {
        start(twoParts(MARK)).finished().join();

        assertRefused(twoParts(MARK).withCount(8), Reason.OUT_OF_RANGE, "part 8 of 8", "ends at 9");
    }

    @Test
    void aVariableHasExactlyOneSource() {
        JobRequest request = recipe("variables: {SN: {counter: c}, LOT: {}, NOTE: {default: \"\"}}\nsteps:\n- " + MARK);
        write("lot.csv", "LOT\n1\n");
        write("sn.csv", "LOT,SN\n1,2\n");

        assertRefused(request, Reason.INVALID_INPUT, "LOT has no value");
        assertRefused(request.withVariables(Map.of("LOTT", "1")), Reason.INVALID_INPUT, "did you mean LOT?");
        assertRefused(request.withVariables(Map.of("LOT", "1", "lot", "1")), Reason.INVALID_INPUT, "given twice");
        assertRefused(request.withVariables(Map.of("LOT", "1", "SN", "5")), Reason.INVALID_INPUT, "from the counter c");
        assertRefused(request.withData("sn.csv"), Reason.INVALID_INPUT, "sn.csv line 1: SN comes from the counter");
        assertRefused(request.withData("lot.csv").withVariables(Map.of("LOT", "1")), Reason.INVALID_INPUT, "keep one");
        assertRefused(request.withData("lot.csv").withCount(1), Reason.INVALID_INPUT, "either data or a count");
        assertRefused(request.withCount(0), Reason.INVALID_INPUT, "The count is 0");
    }

    @Test
    void aJournalThatCannotBeOpenedRefusesTheJob() {
        write("store", "in the way");

        assertRefused(twoParts("home: x", MARK), Reason.STORAGE, "journal.db");
    }

    @Test
    void aMissingOrAmbiguousFileIsNamedWithItsPlaces() {
        JobRequest request = recipe("variables: {SN: {}}\nsteps:\n- " + MARK).withData("p.csv");
        assertThat(jobs.recipes()).containsExactly("r");
        assertRefused(
                JobRequest.of("s", "operator"),
                Reason.NOT_FOUND,
                base.resolve("recipes/s.yaml").toString(),
                "from r");
        assertRefused(
                request,
                Reason.NOT_FOUND,
                base.resolve("p.csv").toString(),
                base.resolve("recipes/p.csv").toString());

        write("p.csv", "SN\n1\n");
        write("recipes/p.csv", "SN\n2\n");
        assertRefused(request, Reason.INVALID_INPUT, "give the full path");
    }

    @Test
    void anOversizedRecipeIsRefused() {
        assertRefused(recipe("#\n".repeat(600_000)), Reason.INVALID_INPUT, "r.yaml is too large", "1 MB");
    }

    @ParameterizedTest
    @CsvSource({"(.*A){30}B, 60", "((((((((((A|B)|C)|D)|E)|F)|G)|H)|I)|J)|K)*Z, 4000"})
    void aPatternThatCannotBeTriedToItsEndIsRefused(String pattern, int length) {
        JobRequest request = recipe("variables: {SN: {pattern: \"" + pattern + "\"}}\nsteps:\n- " + MARK);

        assertRefused(
                request.withVariables(Map.of("SN", "A".repeat(length))), Reason.INVALID_INPUT, "SN is", "its pattern");
    }
}
