package org.cellwright.jobs.internal.recipe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Range;
import org.cellwright.api.marking.LayoutItem;
import org.cellwright.api.marking.MarkContent;
import org.cellwright.api.marking.Point;
import org.cellwright.jobs.internal.input.InputFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RecipeReaderTest {
    private static Recipe read(String yaml) {
        return RecipeReader.read(InputFile.of("r.yaml", yaml.getBytes(StandardCharsets.UTF_8)));
    }

    private static MarkContent mark(String keys, String valueOfA) {
        Step step = read("format: 1\nvariables: {A: {}, B: {}}\nsteps:\n- mark: {head: h, " + keys + "}")
                .steps()
                .get(0);
        return ((Step.MarkPart) step.task())
                .request()
                .of(Map.of("A", valueOfA, "B", "b"))
                .content();
    }

    @ParameterizedTest
    @ValueSource(strings = {"010", "on", "1E5", "1.50", "null", "~", "0x1F", "2026-01-02", "1_000"})
    void scalarsStayAsWritten(String scalar) {
        assertThat(mark("file: F, variables: {V: " + scalar + "}", ""))
                .isEqualTo(new MarkContent.File("F", Map.of("V", scalar)));
    }

    @ParameterizedTest
    @CsvSource({"${A}, ${B}", "${a}-${B}, ${B}-b", "$${A}, ${A}", "$$${B}, $b", "$5 $$ {x}, $5 $$ {x}"})
    void variablesAreSubstitutedOnce(String template, String text) {
        assertThat(mark("file: '" + template + "'", "${B}")).isEqualTo(new MarkContent.File(text, Map.of()));
    }

    @Test
    void everyLayoutItemIsReadAndOtherKeysBecomeOptions() {
        String layout = """
                options: {speed: 05}, layout: [
                  {text: T, at: ["${A}", 2, 3], height: 4, width: 2, angle: 90, force: 07},
                  {datamatrix: D, at: [1,2], size: 8}, {logo: L, at: [1, 2], width: 3, height: 4},
                  {pause: [1, 2]}, {movez: 5}, {rotation: 45}, {autosense: [1, 2], travel: [0, 9], standoff: 3},
                  {special: arc, text: "${B}"}]""";
        Point at = Point.of(1, 2);

        assertThat(mark(layout, "1,5"))
                .isEqualTo(new MarkContent.Layout(
                        List.of(
                                new LayoutItem.Text(
                                        "T", new Point(1.5, 2, 3), 4, OptionalDouble.of(2), 90, Map.of("force", "07")),
                                LayoutItem.DataMatrix.of("D", at, 8),
                                new LayoutItem.Logo("L", at, 3, 4, 0, Map.of()),
                                new LayoutItem.Pause(at, Map.of()),
                                new LayoutItem.MoveZ(5, Map.of()),
                                new LayoutItem.Rotation(45, Map.of()),
                                new LayoutItem.AutoSense(at, new Range(0, 9), 3, Map.of()),
                                new LayoutItem.Special("arc", Map.of("text", "b"))),
                        Map.of("speed", "05")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            - mvoe: {x: 1}                                          | did you mean move?
            - move: {x: 1, X: 2}                                    | given twice
            - move: {x: 2,5}                                        | has a comma
            - move: {x: ${A}}                                       | in quotes
            - move: {x: "${C}"}                                     | not declared
            - move: {x: "${A"}                                      | without }
            - move: {x: 5mm}                                        | not a number
            - {dwell: 1s, home: x}                                  | exactly one of
            - dwell: 200                                            | not a time
            - set: {clamp: maybe}                                   | neither on nor off
            - wait: {input: a, timout: 1s}                          | did you mean timeout?
            - mark: {head: h}                                       | either file or layout
            - mark: {head: h, file: !x y}                           | tags are not allowed
            - &a [*a, *a]                                           | aliases
            - mark: {head: h, layout: [{text: a, at: [1, 2], hieght: 1}]} | "hieght"
            - mark: {head: h, layout: [{pause: [1,5, 2]}]}          | decimal points
            - [[[[[[[[[[[[[[[[[[[[[x]]]]]]]]]]]]]]]]]]]]]           | too deeply
            finally: [{mark: {head: h, file: F}}]                   | neither mark
            finally: [{move: {x: "${N}"}}]                          | nor use a counter
            unique: [A, C]                                          | not declared
            step: []                                                | did you mean steps?
            """)
    void aMistakeIsNamedWithItsLine(String line, String message) {
        assertThatThrownBy(() -> read("format: 1\nvariables: {A: {}, N: {counter: c}}\nsteps:\n- dwell: 1s\n" + line))
                .isInstanceOf(CellwrightException.class)
                .hasMessageContainingAll("r.yaml line 5: ", message);
    }

    @Test
    void severalMistakesAreReportedAtOnce() {
        assertThatThrownBy(() -> read("""
                        format: 1
                        variables:
                          A: {pattern: "["}
                          B: {digits: 3}
                          C: {counter: c, default: 1}
                          D: {pattern: "[0-9]", default: x}
                        steps: []
                        """))
                .hasMessageContainingAll("5 errors", "line 3", "line 4", "line 5", "line 6", "line 7");
    }

    @Test
    void invisibleCharactersAreNamed() {
        assertThatThrownBy(() -> read("#\nformat:\u00A01\nsteps: []")).hasMessageContaining("no-break space in line 2");
        assertThatThrownBy(() -> read("format: 1\nsteps:\n\t- dwell: 1s")).hasMessageContaining("no tabs");
        assertThatThrownBy(() -> read("format: 1\nsteps: \u0007")).hasMessageContaining("line 2: \"<U+0007>\"");
    }

    @Test
    void anotherFormatOrASecondDocumentIsRefused() {
        assertThatThrownBy(() -> read("format: 2\nnovelty: 1")).hasMessageContaining("only format 1");
        assertThatThrownBy(() -> read("format: 1\n---\nformat: 1")).hasMessageContaining("line 3: a second document");
        assertThatThrownBy(() -> read("# nothing")).hasMessageContaining("empty");
    }
}
