package org.cellwright.jobs.internal.recipe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.cellwright.api.CellwrightException;
import org.cellwright.jobs.internal.input.InputFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the schema for editors against the reader. */
class RecipeSchemaTest {
    private static final Path EXAMPLES = Path.of("../../examples");

    private final String text = Files.readString(EXAMPLES.resolve("recipe.schema.json"));
    private final String everyKey = Files.readString(Path.of("src/test/resources/every-key.yaml"));
    private final JsonNode tree = new ObjectMapper().readTree(text);
    private final Schema schema =
            SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7).getSchema(text, InputFormat.JSON);

    RecipeSchemaTest() throws IOException {}

    private static Recipe read(String yaml) {
        return RecipeReader.read(InputFile.of("r.yaml", yaml.getBytes(StandardCharsets.UTF_8)));
    }

    private static List<String> keys(JsonNode object) {
        return object.properties().stream().map(Map.Entry::getKey).toList();
    }

    @Test
    void bothAcceptTheExampleAndARecipeWithEveryKey() throws IOException {
        for (String yaml : List.of(everyKey, Files.readString(EXAMPLES.resolve("nameplate.yaml")))) {
            assertThat(schema.validate(yaml, InputFormat.YAML)).isEmpty();
            assertThat(read(yaml).steps()).isNotEmpty();
        }
        assertThat(tree.findValues("properties").stream().flatMap(object -> keys(object).stream()))
                .allSatisfy(key -> assertThat(everyKey).containsPattern("\\b" + key + ":"));
    }

    @Test
    void theSchemaKnowsEveryKindThatTheReaderKnows() {
        assertThat(keys(tree.at("/definitions/step/properties"))).hasSameElementsAs(StepReader.KINDS);
        assertThat(keys(tree.at("/definitions/variable/properties"))).hasSameElementsAs(VariableReader.KEYS);
        assertThat(keys(tree.at("/definitions/item/properties"))).containsAll(LayoutReader.KINDS);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "format: 1 | format: 2",
                "unique: | uniq:",
                "digits: 4 | digits: 19",
                "counter: plates, | ''",
                "yearly | weekly",
                "date: YYMMDD | date: YY, pattern: x",
                "format: 06 | format: 7",
                "timeout: 30s | timout: 30s",
                "dwell: 200ms | sleep: 200ms",
                "file: PLATE, | ''",
                "at: [40, 10] | at: [40]",
                ", height: 5, width: 4 | ''",
                "reader: scanner, | ''",
                ", for: 200ms | ''"
            })
    void bothRefuseTheSameSlip(String right, String wrong) {
        String yaml = everyKey.replace(right, wrong);

        assertThat(schema.validate(yaml, InputFormat.YAML)).isNotEmpty();
        assertThatThrownBy(() -> read(yaml)).isInstanceOf(CellwrightException.class);
    }
}
