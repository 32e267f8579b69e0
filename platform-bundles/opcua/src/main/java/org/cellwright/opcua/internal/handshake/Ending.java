package org.cellwright.opcua.internal.handshake;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.journal.Outcome;
import org.cellwright.journal.Part;
import org.cellwright.opcua.internal.model.Assignments;

/**
 * What has come of one rising edge.
 *
 * @param outcome as in the journal; {@code failed} means that the part is certainly untouched
 * @param part its id in the journal, or 0
 * @param values the part's variables, counters included, each as {@code NAME=value}
 * @param reason empty text if all went well
 */
public record Ending(String outcome, long part, List<String> values, String job, String reason, String message) {
    static final Ending NONE = new Ending("", 0, List.of(), "", "", "");

    static Ending of(String job, Optional<Part> part, Optional<CellwrightException> failure) {
        Outcome unrecorded =
                failure.filter(known -> !known.mayHaveActed()).isPresent() ? Outcome.FAILED : Outcome.UNKNOWN;
        return new Ending(
                part.map(Part::outcome).orElse(unrecorded).word(),
                part.map(Part::id).orElse(0L),
                Assignments.write(part.map(Part::variables).orElse(Map.of())),
                job,
                failure.map(known -> known.reason().name()).orElse(""),
                failure.map(CellwrightException::getMessage).orElse(""));
    }

    /** No job has started. */
    static Ending of(CellwrightException failure) {
        return of("", Optional.empty(), Optional.of(failure));
    }

    Ending but(Reason why, String sentence) {
        return new Ending(
                outcome, part, values, job, why.name(), message.isEmpty() ? sentence : sentence + ". " + message);
    }

    boolean isDone() {
        return reason.isEmpty() && outcome.equals(Outcome.MARKED.word());
    }
}
