package org.cellwright.shell.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.cellwright.shell.internal.Bench.Answer;
import org.cellwright.shell.internal.doctor.Bundles;
import org.junit.jupiter.api.Test;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;

class BundlesTest {
    private final Bench bench = new Bench();

    /** A framework with one bundle, which is in that state from the moment when it refuses an answer. */
    private Bundles withABundleThatRefuses(int stateThen) {
        AtomicInteger state = new AtomicInteger(Bundle.RESOLVED);
        Answer currentState = arguments -> state.get();
        Answer refusal = arguments -> {
            state.set(stateThen);
            throw new IllegalStateException("refused");
        };
        Bundle bundle = bench.fake(Bundle.class, "acme", Map.of("getState", currentState, "getSymbolicName", refusal));
        Bundle[] all = {bundle};
        Map<String, Object> framework = Map.of("getBundle", bundle, "getBundles", all);
        return new Bundles(bench.fake(BundleContext.class, "context", framework), bench);
    }

    @Test
    void aBundleThatIsUninstalledWhileItIsAskedIsLeftOut() {
        assertThat(withABundleThatRefuses(Bundle.UNINSTALLED).reports()).isEmpty();
    }

    @Test
    void aFailureOverABundleThatIsStillThereIsNotHidden() {
        assertThatThrownBy(withABundleThatRefuses(Bundle.RESOLVED)::reports).hasMessage("refused");
    }
}
