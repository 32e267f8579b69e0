package org.cellwright.itests.browser;

import static org.assertj.core.api.Assertions.assertThat;

import org.cellwright.itests.harness.Station;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.extension.ExtendWith;

/** A test at the shared bench. It fails if the page has logged an error meanwhile. */
@ExtendWith(Bench.Shared.class)
abstract class OnThePage {
    static final String STATUS = ".status";
    static final String AXIS_X = "[aria-label='Axis x']";

    final Bench bench;
    final Station station;
    final Page page;
    final Cable cable;
    final Screens screens;

    OnThePage(Bench bench) {
        this.bench = bench;
        station = bench.station;
        page = bench.page;
        cable = bench.cable;
        screens = bench.screens;
    }

    @AfterEach
    void theConsoleIsClean() {
        assertThat(page.complaints()).isEmpty();
    }
}
