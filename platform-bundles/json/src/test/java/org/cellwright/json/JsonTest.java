package org.cellwright.json;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;

class JsonTest {
    @Test
    void textStaysTextInAsciiOnOneLine() {
        assertThat(Json.write(List.of("010", "ø\"\n\177"))).isEqualTo("[\"010\",\"\\u00F8\\\"\\n\\u007F\"]");
    }

    @Test
    void whatIsUnknownIsNullAndNumbersHaveNoNoise() {
        JsonObject object = new JsonObject()
                .with("z", OptionalDouble.empty())
                .with("y", Optional.empty())
                .with("x", Double.POSITIVE_INFINITY)
                .with("w", OptionalDouble.of(0.1 + 0.2));

        assertThat(Json.write(object)).isEqualTo("{\"z\":null,\"y\":null,\"x\":null,\"w\":0.3}");
    }
}
