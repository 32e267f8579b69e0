package org.cellwright.itests.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.ExtendWith;

/** Each test finds the cell ready, and must leave no defect in the log. */
@ExtendWith(Server.Shared.class)
abstract class HttpFixture {
    Server server;
    Client operator;

    @BeforeEach
    void settle(Server shared) {
        server = shared;
        operator = shared.operator;
        server.settle();
    }

    @AfterEach
    void noDefectIsLogged() throws IOException {
        assertThat(server.station.log().lines())
                .noneMatch(line -> line.matches(".*(met a defect|\\sat org\\.eclipse\\.jetty).*"));
    }
}
