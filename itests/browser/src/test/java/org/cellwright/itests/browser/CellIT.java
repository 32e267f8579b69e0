package org.cellwright.itests.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WindowType;
import org.openqa.selenium.interactions.Actions;

class CellIT extends OnThePage {
    private static final String JOG = "Jog x plus, while held";

    /** Short of the soft limit, at which a jog ends by itself. */
    private static final double SHORT_OF_THE_END = 149;

    CellIT(Bench bench) {
        super(bench);
    }

    @BeforeEach
    void home() throws IOException {
        bench.prepare(Bench.OPERATOR);
        station.run("axis:home x y");
    }

    @Test
    void aMoveReadsADecimalCommaAndRefusesWhatIsAmbiguousOrTooFar() throws IOException {
        page.type("Target of x", "5,000");
        page.press("Move x");
        page.awaitText(AXIS_X, "5,000 is ambiguous");
        page.type("Target of x", "42,5");
        page.press("Move x");
        page.awaitText(AXIS_X, "42.500", "Homed");
        assertThat(bench.x().get("position").asDouble()).isEqualTo(42.5);
        screens.check("cell");

        page.type("Target of x", "151");
        page.press("Move x");
        page.awaitText(".notices", "Move x failed", "150");
    }

    @Test
    void stopHaltsAMoveFromAboveADialogUntilTheReset() throws IOException {
        station.run("axis:move x=150 --speed 0.2 --no-wait");
        page.awaitText(AXIS_X, "Moving");
        page.find(".rail button").click();
        screens.check("account");

        page.press("Stop everything");
        bench.awaitMoving(false);
        assertThat(bench.x().get("position").asDouble()).isLessThan(SHORT_OF_THE_END);
        page.press("Cancel");
        page.awaitText(STATUS, "Stopped");
        assertThat(page.isBlocked("Home x")).isTrue();
        screens.check("cell-stopped");

        page.press("Reset");
        page.usable("Home x");
        assertThat(station.listing("cell:status").get(0).get("state").asText()).isEqualTo("READY");
    }

    @Test
    void aJogEndsWhenTheFingerLiftsOrSlidesOffOrTheKeyComesUp() throws IOException {
        page.press("2 %");
        page.touch(JOG);
        // At 3.2 mm/s, this takes longer than one lease.
        Page.eventually(() -> assertThat(bench.x().get("position").asDouble()).isGreaterThan(4));
        page.lift();
        bench.awaitMoving(false);

        page.touch(JOG);
        bench.awaitMoving(true);
        page.slideOff();
        bench.awaitMoving(false);
        page.lift();

        page.run("arguments[0].focus()", page.control(JOG));
        new Actions(bench.browser).keyDown(Keys.SPACE).perform();
        bench.awaitMoving(true);
        new Actions(bench.browser).keyUp(Keys.SPACE).perform();
        bench.awaitMoving(false);
        assertThat(bench.x().get("position").asDouble()).isLessThan(SHORT_OF_THE_END);
    }

    @Test
    void whenTheBrowserVanishesAJogStopsAndThePageSaysSoUntilItIsBack() throws IOException {
        page.type("Target of y", "12");
        page.press("2 %");
        page.touch(JOG);
        bench.awaitMoving(true);

        cable.silence();
        bench.awaitMoving(false);
        assertThat(bench.x().get("position").asDouble()).isLessThan(SHORT_OF_THE_END);
        page.lift();
        page.press("Stop everything");
        page.awaitText(STATUS, "No connection to the server");
        page.awaitText(".stop-failure", "Stop is not confirmed", "emergency stop");
        assertThat(page.text(".view.cell")).contains("Not live").doesNotContain("Moving", "Online", "Ready");
        assertThat(page.isBlocked("Home x")).isTrue();
        screens.check("cell-disconnected");

        cable.mend();
        page.awaitLive();
        page.awaitText(AXIS_X, "Homed");
        assertThat(page.control("Target of y").getDomProperty("value")).isEqualTo("12");
    }

    @Test
    void stopGetsOutWithSevenTabsOpenAndNoEvents() throws IOException {
        String first = bench.browser.getWindowHandle();
        for (int tab = 0; tab < 6; tab++) {
            bench.browser.switchTo().newWindow(WindowType.TAB);
            page.load();
            page.awaitLive();
        }
        Page.eventually(() -> assertThat(cable.eventStreams()).isEqualTo(1));
        station.run("axis:move x=150 --speed 0.2 --no-wait");
        cable.silenceEvents();
        page.awaitText(STATUS, "No connection to the server");

        page.press("Stop everything");
        bench.awaitMoving(false);
        assertThat(bench.x().get("position").asDouble()).isLessThan(SHORT_OF_THE_END);
        for (String tab : List.copyOf(bench.browser.getWindowHandles())) {
            if (!tab.equals(first)) {
                bench.browser.switchTo().window(tab).close();
            }
        }
        bench.browser.switchTo().window(first);
    }

    @Test
    void anOutputSwitchesAndAnOpenDoorAndAnOfflineDeviceShow() throws IOException {
        page.press("Switch clamp on");
        Page.eventually(() -> assertThat(page.text(".io")).containsPattern("clamp\\s+On\\s+Off\\s+On"));
        page.press("Switch clamp off");
        Page.eventually(() -> assertThat(page.text(".io")).containsPattern("clamp\\s+Off\\s+Off\\s+On"));

        station.run("sim:input marker 4=off");
        page.awaitText(STATUS, "Interlock door is open");
        station.run("sim:fault table unplug");
        try {
            page.awaitText(STATUS, "table is offline");
            page.awaitText(AXIS_X, "Offline", "Unknown");
            screens.check("cell-fault");
        } finally {
            station.run("sim:fault table plug-in");
        }
    }
}
