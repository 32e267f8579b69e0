package org.cellwright.itests.browser;

import static java.nio.file.StandardOpenOption.APPEND;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;
import org.cellwright.itests.harness.Peers;
import org.cellwright.itests.harness.Ports;
import org.cellwright.itests.harness.Station;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.openqa.selenium.chrome.ChromeDriver;

/** The demo's cell with a door, and a browser that reaches it over a {@link Cable}. All tests share one. */
final class Bench implements AutoCloseable {
    static final String OPERATOR = "operator";
    static final String VIEWER = "visitor";

    final Path folder = Files.createTempDirectory("cellwright-browser");
    final Station station = new Station(folder);
    final Cable cable;
    final ChromeDriver browser;
    final Page page;
    final Screens screens;

    /** Gives a test's constructor the bench, which is started for the first and closed after the last. */
    static final class Shared implements ParameterResolver {
        @Override
        public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
            return parameter.getParameter().getType() == Bench.class;
        }

        @Override
        public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
            Peers.require("chromium");
            Peers.require("chromedriver");
            return context.getRoot().getStore(ExtensionContext.Namespace.GLOBAL).getOrComputeIfAbsent(Bench.class);
        }
    }

    Bench() throws IOException, InterruptedException {
        station.addDemoCell(8);
        station.addAccount(OPERATOR, Station.PASSWORD, "operator");
        station.addAccount(VIEWER, Station.PASSWORD, "viewer");
        Files.writeString(station.file("etc/cellwright.e10-marker.cfg"), "input.4.name = door_closed\n", APPEND);
        station.write("etc/cellwright.cell-line1.cfg", "devices = table, marker\ninterlock.door = door_closed\n");
        station.write("etc/cellwright.journal.cfg", "station = nameplates\n");
        station.launch();
        cable = new Cable(station.webPort());
        browser = Chromium.start(folder);
        page = new Page(browser, cable.port());
        screens = new Screens(browser);
    }

    /** Leaves a cell at rest with nothing pending, whatever the test before has done, and a fresh page on it. */
    void prepare(String user) throws IOException {
        station.start();
        station.onceUp("sim:fault marker release", "mark:reset marker", "journal:find --last 1");
        for (JsonNode part : station.listing("journal:find --outcome unknown")) {
            station.run("journal:resolve " + part.get("id") + " scrapped");
        }
        station.awaitOnline(2);
        Station.until(() -> Ports.isOpen(station.webPort()));
        cable.mend();
        station.run("sim:input marker 4=on");
        Station.until(
                () -> station.client("cell:reset", "io:wait door_closed=on").status() == 0);
        page.complaints();
        if (page.count(".app") > 0) {
            page.run("sessionStorage.clear()");
        }
        page.load();
        page.find(".rail, .sign-in");
        if (page.count(".rail") > 0 && !page.text(".rail button span").equals(user)) {
            page.signOut();
        }
        if (page.count(".sign-in") > 0) {
            page.signIn(user, Station.PASSWORD);
        }
        page.awaitLive();
    }

    /** Axis x as the shell has it, whatever the page shows. */
    JsonNode x() throws IOException {
        return station.listing("axis:list").get(0);
    }

    void awaitMoving(boolean moving) {
        Page.eventually(() -> assertThat(x().get("moving").asBoolean()).isEqualTo(moving));
    }

    @Override
    public void close() throws IOException {
        try (station;
                cable) {
            browser.quit();
        }
        try (Stream<Path> files = Files.walk(folder)) {
            files.sorted(Comparator.reverseOrder())
                    .forEach(file -> file.toFile().delete());
        }
    }
}
