package org.cellwright.web.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cellwright.kit.Rig.until;

import java.net.http.HttpResponse;
import java.time.Duration;
import org.cellwright.api.motion.MotionAxis;
import org.cellwright.kit.Rig;
import org.cellwright.web.internal.http.Route;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class JogTest {
    private static final String SLOWLY = "{\"velocity\": 0.1}";

    @AutoClose
    private final Bench bench = new Bench();

    private final MotionAxis axis = bench.addAxis();

    @Test
    void aJogGoesOnWhileItIsRenewedAndStopsWhenItsClientFallsSilent() {
        String operation = hold("a");
        for (int i = 0; i < 5; i++) {
            bench.pass(Duration.ofMillis(750));
            assertThat(renew("a")).isEqualTo(204);
        }
        assertThat(bench.call("GET", operation, "").body()).contains("\"running\"");

        bench.pass(Duration.ofMillis(751));

        assertThat(bench.call("GET", operation + "?wait=30", "").body()).contains("\"done\"");
        assertThat(axis.status().moving()).isFalse();
        assertThat(renew("a")).isEqualTo(409);
    }

    @Test
    void aReleasedJogStopsAndARepeatOfItsStartMovesNothing() {
        hold("a");
        assertThat(bench.call("DELETE", "/axes/X/jogs/a", "").statusCode()).isEqualTo(204);
        until(() -> !axis.status().moving());

        assertRefused("a");
    }

    @Test
    void aReleaseThatOvertakesItsStartLeavesTheAxisAtRest() {
        bench.call("DELETE", "/axes/x/jogs/a", "");

        assertRefused("a");
        assertThat(Rig.done(axis.refresh()).position()).hasValue(0);
    }

    @Test
    void aLateReleaseDoesNotStopTheNextJog() {
        String first = hold("a");
        bench.call("POST", "/axes/x/stop?wait=30", "");
        bench.call("GET", first + "?wait=30", "");
        assertThat(renew("a")).isEqualTo(409);
        hold("b");

        bench.call("DELETE", "/axes/x/jogs/a", "");

        assertThat(Rig.done(axis.refresh()).moving()).isTrue();
        assertThat(renew("b")).isEqualTo(204);
    }

    @Test
    void aJogEndsWithTheWeb() {
        hold("a");

        bench.site.close();

        until(() -> !axis.status().moving());
        assertRefused("b");
    }

    private String hold(String id) {
        HttpResponse<String> started = bench.call("PUT", "/axes/x/jogs/" + id, SLOWLY);
        assertThat(started.statusCode()).as(started.body()).isEqualTo(202);
        until(() -> axis.status().moving());
        return started.headers().firstValue("Location").orElseThrow().replace(Route.API, "");
    }

    private int renew(String id) {
        return bench.call("POST", "/axes/x/jogs/" + id + "/renew", "").statusCode();
    }

    private void assertRefused(String id) {
        assertThat(bench.call("PUT", "/axes/x/jogs/" + id, SLOWLY).body())
                .contains("\"STOPPED\"", "\"mayHaveActed\":false");
        assertThat(Rig.done(axis.refresh()).moving()).isFalse();
    }
}
