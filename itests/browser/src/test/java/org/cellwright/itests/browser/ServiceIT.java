package org.cellwright.itests.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.cellwright.itests.harness.Station;
import org.junit.jupiter.api.Test;

class ServiceIT extends OnThePage {
    private static final String ACCELERATION = "axis.1.acceleration";

    ServiceIT(Bench bench) {
        super(bench);
    }

    @Test
    void anAdministratorSetsAParameterAndSeesItOnTheWire() throws IOException {
        bench.prepare(Station.USER);
        page.open("Service");
        page.choose("Device", "table");
        page.awaitText(".parameters", "read at");
        page.awaitText(".trace", "<CR>");
        screens.check("service");

        page.type("Filter the parameters", ACCELERATION);
        page.type(ACCELERATION, "99999");
        page.press("Set " + ACCELERATION);
        page.awaitText(".parameters", "99999 is outside");
        page.type(ACCELERATION, "77");
        page.press("Set " + ACCELERATION);
        page.awaitText(".trace", "=77<CR>");
        assertThat(station.run("device:get table " + ACCELERATION).strip()).isEqualTo("77");

        page.press("Run reset");
        page.awaitText(".dialog", "Run reset on table?");
        screens.check("service-action");
        page.press("Run reset");
        page.awaitText(".dialog", "restarted; home the axes");
        page.press("Close");
    }

    @Test
    void markupFromADeviceStaysText() throws IOException {
        bench.prepare(Station.USER);
        station.write("etc/cellwright.mt2-spare.cfg", "port = sim:\n<b>key</b> = 1\n");
        try {
            page.awaitText(".devices", "Misconfigured", "<b>key</b>");
            page.awaitText(STATUS, "<b>key</b>");
            page.open("Service");
            page.choose("Device", "table");
            // Control bytes are written like tags.
            page.awaitText(".trace", "<CR>");
            assertThat(page.count("b, cr")).isZero();
        } finally {
            station.run("device:remove spare");
        }
    }

    @Test
    void aViewerIsToldWhatNeedsARoleAndAnEndedSessionLeadsToSignIn() throws IOException {
        bench.prepare(Bench.VIEWER);
        page.control("Home x").click();
        page.awaitText(".notices", "This needs the operator role");
        screens.check("cell-viewer");
        page.open("Service");
        page.awaitText(".parameters", "read at");

        page.run("fetch('/api/v1/session', {method: 'DELETE'})");
        page.awaitText(".sign-in", "Your session has ended");
        screens.check("sign-in");
        page.signIn("nobody", "wrong");
        page.find("#error:not(:empty)");
        page.signIn(Bench.VIEWER, Station.PASSWORD);
        page.awaitText("nav [aria-current]", "Service");
    }
}
