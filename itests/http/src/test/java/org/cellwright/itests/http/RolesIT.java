package org.cellwright.itests.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cellwright.itests.harness.Station.until;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Every operation of the OpenAPI document, which a unit test holds against the routes, by every kind of caller. */
class RolesIT extends HttpFixture {
    private static final List<String> ROLES = List.of("none", "viewer", "operator", "admin");

    @Test
    void aCallWithoutTheRoleIsRefusedLoggedAndChangesNothing() throws IOException {
        Samples samples = new Samples(server);
        Map<String, String> before = server.snapshot();

        for (Contract.Operation operation : server.contract.operations()) {
            for (String role : ROLES.subList(0, ROLES.indexOf(operation.role()))) {
                String path = samples.path(operation);
                Answer answer = client(role).send(operation.method(), path, Samples.body(operation));

                if (role.equals("none")) {
                    assertThat(answer.isRefused(401, "FORBIDDEN").header("WWW-Authenticate"))
                            .startsWith("Basic");
                } else {
                    assertThat(answer.isRefused(403, "FORBIDDEN").field("detail"))
                            .contains("role " + operation.role());
                    until(() -> server.audit()
                            .contains(role + " (http 127.0.0.1): refused: " + operation.method() + " " + path));
                }
            }
        }

        assertThat(server.snapshot()).isEqualTo(before);
    }

    @Test
    void aCallWithTheRoleOrAHigherOneIsCarriedOut() {
        Samples samples = new Samples(server);
        for (Contract.Operation operation : server.contract.operations()) {
            for (String role : ROLES.subList(ROLES.indexOf(operation.role()), ROLES.size())) {
                carryOut(samples, operation, client(role));
                if (!operation.method().equals("GET")) {
                    server.settle();
                }
            }
        }
    }

    private void carryOut(Samples samples, Contract.Operation operation, Client client) {
        switch (operation.name()) {
            case "GET /events" -> {
                try (Stream<String> events = client.events()) {
                    assertThat(events.findFirst()).contains("retry: 1000");
                }
                return;
            }
            case "POST /jobs/{id}/pause", "POST /jobs/{id}/abort", "POST /jobs/{id}/stop" -> samples.newJob(true);
            case "POST /jobs/{id}/resume" -> samples.newJob(false);
            case "POST /journal/{id}/resolve" -> samples.newPart();
            default -> {}
        }
        Answer answer = client.send(operation.method(), samples.path(operation), Samples.body(operation));

        if (operation.name().endsWith("/renew")) {
            // Whether a lease still runs is a matter of time; the unit tests renew one on a clock of their own.
            answer.isRefused(409, "STOPPED");
        } else if (operation.name().equals("POST /heads/{name}/resume")) {
            assertThat(answer.field("detail")).as("%s", answer).contains("paused");
        } else if (operation.name().equals("POST /jobs")) {
            server.awaitEnd(answer).isDone();
        } else if (answer.header("Location").contains("/operations/")
                && !operation.name().contains("/jogs/")) {
            client.send("GET", answer.is(202).header("Location") + "?wait=60", "")
                    .isDone();
        } else {
            assertThat(answer.status()).as("%s", answer).isBetween(200, 204);
        }
    }

    private Client client(String role) {
        return List.of(server.nobody, server.viewer, operator, server.admin).get(ROLES.indexOf(role));
    }
}
