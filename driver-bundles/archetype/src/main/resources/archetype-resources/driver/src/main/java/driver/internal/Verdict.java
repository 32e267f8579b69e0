package ${package}.driver.internal;

import java.util.Arrays;
import java.util.Optional;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;

/** The answer to an order. After any but {@link #OK}, the controller has done nothing. */
enum Verdict {
    OK,
    E1,
    E2,
    E3;

    static Optional<Verdict> parse(String answer) {
        return Arrays.stream(values())
                .filter(verdict -> verdict.name().equals(answer))
                .findAny();
    }

    Optional<CellwrightException> refusal() {
        return switch (this) {
            case OK -> Optional.empty();
            case E1 -> refusal(Reason.DEVICE_ERROR, "the controller does not know this order; check its firmware");
            case E2 -> refusal(Reason.OUT_OF_RANGE, "a number is outside the controller's range");
            case E3 -> refusal(Reason.BUSY, "the controller takes this only at rest");
        };
    }

    private static Optional<CellwrightException> refusal(Reason reason, String sentence) {
        return Optional.of(new CellwrightException(reason, sentence));
    }
}
