package org.cellwright.itests.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cellwright.itests.harness.Station.until;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.cellwright.itests.harness.Station;
import org.junit.jupiter.api.Test;

class OperationsIT extends HttpFixture {
    private static final String MARK = "{'file': 'PLATE', 'variables': {'SN': '000123'}}";

    @Test
    void aMoveIsAcceptedAndIsDoneOnlyAtItsTarget() {
        Answer accepted = operator.post("/axes/x/move", "{'position': 12.5}").is(202);

        server.viewer.send("GET", accepted.header("Location") + "?wait=60", "").isDone();

        assertThat(operator.get("/axes/x").text()).contains("\"position\":12.5,", "\"moving\":false");
        operator.post("/axes/x/move", "{'position': 150.5}").isRefused(422, "OUT_OF_RANGE");
        until(() -> server.audit().contains("operator (http 127.0.0.1): POST /api/v1/axes/x/move {\"position\":12.5}"));
    }

    @Test
    void aStoppedMoveHasFailedAndNothingStartsUntilTheReset() throws IOException {
        Client keyed = operator.withNewKey();
        String crawl = "{'position': 150, 'speed': 0.01}";
        Answer accepted = keyed.post("/axes/x/move", crawl).is(202);
        until(() -> operator.get("/axes/x").field("moving").equals("true"));
        assertThat(operator.send("GET", accepted.header("Location"), "").field("state"))
                .isEqualTo("running");

        server.viewer.post("/stop?wait=60", "not even JSON").isDone();

        assertThat(operator.send("GET", accepted.header("Location") + "?wait=60", "")
                        .text())
                .contains("\"state\":\"failed\"", "\"reason\":\"STOPPED\"", "\"mayHaveActed\":true");
        Map<String, String> stopped = server.snapshot();
        operator.post("/axes/x/move?wait=60", "{'position': 1}").isRefused(409, "STOPPED");
        operator.post("/heads/marker/mark?wait=60", MARK).isRefused(409, "STOPPED");
        operator.post("/jobs", Server.PLATE).isRefused(409, "STOPPED");
        assertThat(server.snapshot()).isEqualTo(stopped);
        until(() -> server.audit().contains("viewer (http 127.0.0.1): POST /api/v1/stop"));

        operator.post("/reset").is(204);
        assertThat(keyed.post("/axes/x/move", crawl).is(409).header("Location")).isEqualTo(accepted.header("Location"));
        assertThat(operator.get("/axes/x").field("moving")).isEqualTo("false");
    }

    @Test
    void aJogThatNobodyRenewsStopsShortOfItsLimit() {
        operator.post("/axes/y/move?wait=60", "{'position': 0}").isDone();

        operator.send("PUT", "/api/v1/axes/y/jogs/abandoned?wait=60", "{\"velocity\": 0.01}")
                .is(202);

        JsonNode axis = operator.get("/axes/y").json();
        assertThat(axis.get("moving").asBoolean()).isFalse();
        assertThat(axis.get("position").asDouble()).isLessThan(100);
    }

    @Test
    void aKeyMarksOnceHoweverItIsRepeatedAndIsItsAccountsOwn() throws IOException {
        int before = server.marks();
        Client keyed = operator.withNewKey();

        List<Answer> answers = atOnce(keyed, "/heads/marker/mark?wait=60", MARK);
        Answer again = keyed.post("/heads/marker/mark", "{'variables':{'SN':'000123'},'file':'PLATE'}");

        assertThat(answers)
                .allSatisfy(answer -> assertThat(answer.isDone().field("id")).isEqualTo(again.field("id")));
        keyed.post("/heads/marker/mark", MARK.replace("123", "124")).isRefused(422, "DUPLICATE");
        keyed.post("/axes/x/home").isRefused(422, "DUPLICATE");
        keyed.post("/jobs", Server.PLATE).isRefused(422, "DUPLICATE");
        assertThat(server.marks()).isEqualTo(before + 1);

        keyed.as(Station.USER).post("/heads/marker/mark?wait=60", MARK).isDone();
        assertThat(server.marks()).isEqualTo(before + 2);
    }

    @Test
    void aMarkThatBrokeOffIsNeverASuccessAndItsRetryMarksNothing() throws IOException {
        Client keyed = operator.withNewKey();
        server.station.run("sim:fault marker error at=mid-mark");
        Answer failed = keyed.post("/heads/marker/mark?wait=60", MARK).is(409);
        operator.post("/heads/marker/reset?wait=60").isDone();
        int before = server.marks();

        assertThat(keyed.post("/heads/marker/mark?wait=60", MARK).is(409).text())
                .isEqualTo(failed.text())
                .contains("\"mayHaveActed\":true");
        assertThat(server.marks()).isEqualTo(before);
    }

    @Test
    void aJobsKeyStartsOneJobAlsoAfterTheServerWasKilled() throws IOException {
        int before = server.marks();
        Client keyed = operator.withNewKey();
        String upload =
                operator.post("/uploads?name=two.csv", "TEXT\nA\nB\n").is(201).field("id");
        String order = "{'recipe': 'plate', 'upload': '" + upload + "'}";
        operator.post("/stop?wait=60").isDone();
        keyed.post("/jobs", order).isRefused(409, "STOPPED");
        operator.post("/reset").is(204);

        List<Answer> answers = atOnce(keyed, "/jobs", order);
        String job = server.awaitEnd(answers.get(0)).isDone().field("id");
        assertThat(answers)
                .allSatisfy(answer -> assertThat(answer.is(202).field("id")).isEqualTo(job));
        assertThat(server.marks()).isEqualTo(before + 2);
        String journal = operator.get("/journal").text();

        server.station.kill();
        server.station.start();
        server.awaitUp(server.nobody);

        assertThat(keyed.post("/jobs", order).is(202).isDone().field("id")).isEqualTo(job);
        keyed.post("/jobs", Server.PLATE).isRefused(422, "DUPLICATE");
        assertThat(server.marks()).isZero();
        assertThat(operator.get("/journal").text()).isEqualTo(journal);
    }

    private static List<Answer> atOnce(Client client, String path, String json) {
        String body = json.replace('\'', '"');
        List<CompletableFuture<Answer>> calls = IntStream.range(0, 8)
                .mapToObj(i -> client.begin("POST", Client.API + path, body, BodyPublishers.ofString(body)))
                .toList();
        return calls.stream().map(CompletableFuture::join).toList();
    }
}
