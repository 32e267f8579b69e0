package org.cellwright.itests.http;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.http.HttpHeaders;

/** What the server has answered. */
record Answer(String to, int status, HttpHeaders headers, String text) {
    private static final ObjectMapper JSON = new ObjectMapper();

    static JsonNode parse(String text) {
        try {
            return JSON.readTree(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    JsonNode json() {
        return parse(text);
    }

    String field(String name) {
        return json().path(name).asText();
    }

    String header(String name) {
        return headers.firstValue(name).orElse("");
    }

    Answer is(int expected) {
        assertThat(status).as("%s", this).isEqualTo(expected);
        return this;
    }

    /** A problem document which says that nothing has happened. */
    Answer isRefused(int expected, String reason) {
        assertThat(status + " " + field("reason") + " " + field("mayHaveActed"))
                .as("%s", this)
                .isEqualTo(expected + " " + reason + " false");
        return this;
    }

    Answer isDone() {
        assertThat(field("state")).as("%s", this).isEqualTo("done");
        return this;
    }

    @Override
    public String toString() {
        return String.format("%.200s: %d %.500s", to, status, text);
    }
}
