package org.cellwright.kit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import org.cellwright.api.device.DeviceState;
import org.cellwright.api.marking.HeadCapability;
import org.cellwright.api.marking.Mark;
import org.cellwright.api.marking.MarkRequest;
import org.cellwright.api.marking.MarkingHead;

/** A stand's marking head. */
final class HeadStand {
    static final String TEXT = "000123";

    final Stand stand;
    final Patience patience;
    final Truth truth;

    HeadStand(Stand stand) {
        this.stand = stand;
        this.patience = stand.patience;
        this.truth = stand.truth;
    }

    MarkingHead head() {
        return stand.rig.equipment().head(Stand.DEVICE);
    }

    boolean can(HeadCapability capability) {
        return head().capabilities().contains(capability);
    }

    void need(HeadCapability capability) {
        assumeTrue(can(capability), "the head lacks the capability " + capability);
    }

    /** Connects for a test in which the end of a mark may not be reported. */
    void connectForSilence() {
        stand.connect(stand.fixture.shortTimeouts().toArray(String[]::new));
    }

    /** A stored file if it can, since a variable that is not set leaves the last part's value. */
    MarkRequest request(String text) {
        return request(can(HeadCapability.STORED_FILE) ? HeadCapability.STORED_FILE : HeadCapability.LAYOUT, text);
    }

    MarkRequest request(HeadCapability kind, String text) {
        return kind == HeadCapability.LAYOUT ? stand.fixture.layout(text) : stand.fixture.storedFile(text);
    }

    Mark mark(String text) {
        return head().mark(request(text));
    }

    /** Starts a mark that stands still before its last dot, until {@link #release}. */
    Mark heldMark() {
        stand.simulation.inject(stand.fault("hold"));
        Mark mark = mark(TEXT);
        patience.done(mark.started());
        patience.until("the head marks", truth::marking);
        return mark;
    }

    void release() {
        stand.simulation.inject(stand.fault("release"));
    }

    void assertKeepsMarking(Mark mark) {
        patience.throughout(Stand.A_WHILE, () -> {
            assertThat(mark.lastDot()).as("the last dot of a mark in progress").isNotDone();
            assertThat(mark.finished()).as("the end of a mark in progress").isNotDone();
        });
    }

    /** The head is at rest after so many starts, and has left just these marks. */
    void assertMarked(long starts, String... texts) {
        assertThat(truth.marking()).withFailMessage("the head still marks").isFalse();
        assertThat(truth.marks()).as("how often the head was started").isEqualTo(starts);
        assertThat(truth.marked()).as("the marks on the parts").containsExactly(texts);
    }

    /** The head must become usable again, if need be after reconnecting and a reset. */
    void regain() {
        patience.until("the head is usable again", () -> {
            if (stand.device().status().state() == DeviceState.FAULT) {
                patience.outcome(head().reset());
            }
            return !truth.marking()
                    && patience.outcome(mark("AGAIN").finished()).isEmpty();
        });
        assertThat(truth.marked()).as("the marks on the parts").endsWith("AGAIN");
        stand.settle();
    }
}
