package org.cellwright.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import org.junit.jupiter.api.Test;

class CellwrightExceptionTest {
    @Test
    void unwrapsWhatAFutureThrew() {
        CellwrightException failure = new CellwrightException(Reason.BUSY, "x is moving");
        assertThat(CellwrightException.from(new ExecutionException(new CompletionException(failure))))
                .isSameAs(failure);
        assertThat(failure.at("line 3").describe()).isEqualTo("BUSY: line 3: x is moving");
    }

    @Test
    void anUnforeseenFailureMayHaveActed() {
        CellwrightException failure = CellwrightException.from(new IllegalStateException("odd"));
        assertThat(failure.reason()).isEqualTo(Reason.INTERNAL);
        assertThat(failure.mayHaveActed()).isTrue();
    }
}
