package org.cellwright.jobs.internal.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.cellwright.api.CellwrightException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CsvTableTest {
    private static final String TWO = "{PART_NO: {}, LOT: {}}";

    private static List<List<String>> read(String variables, byte[] csv) {
        return Lists.values(Lists.read(variables, new DataFile("p.csv", csv)));
    }

    private static List<List<String>> read(String variables, String csv) {
        return read(variables, csv.getBytes(StandardCharsets.UTF_8));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "PART_NO,LOT\n000123,\"Sø, 1E5\"",
                "\uFEFFPart no;lot\r\n000123;Sø, 1E5\r\n;\r\n\u001A",
                "lot\tPartNo\tnote\rSø, 1E5\t000123\t\"two\rlines\"\r",
                "sep=|\nPART_NO|LOT\n000123|Sø, 1E5\n",
                "\"Order, 5\" pipes\n\nLot;4711\nPART_NO;LOT;\n\n000123;Sø, 1E5;\n",
                "\"PART_NO\";\"LOT\"\r\r\n\"000123\";\"Sø, 1E5\"\r\r\n",
                "PART_NO , LOT\n 000123 , \"Sø, 1E5\" \n",
                "\"Part\nno\";LOT\n\"=\"\"000123\"\"\";Sø, 1E5\n",
                ";PART_NO;LOT\n0;=\"000123\";Sø, 1E5\n"
            })
    void aListIsReadHoweverItWasSaved(String csv) {
        assertThat(read(TWO, csv)).containsExactly(List.of("000123", "Sø, 1E5"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "UTF-16LE", "windows-1252"})
    void otherEncodingsAreRead(String charset) {
        assertThat(read(TWO, "PART_NO;LOT\n010;Å 5€\n".getBytes(Charset.forName(charset))))
                .containsExactly(List.of("010", "Å 5€"));
    }

    @Test
    void quotesKeepSpacesAndAnEmptyCellTakesTheDefault() {
        assertThat(read("{A: {}, B: {default: 07}}", "A,B\n\" a \", \n5\" pipe,\"x\"\"y\"\n"))
                .containsExactly(List.of(" a ", "07"), List.of("5\" pipe", "x\"y"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            title/PART_NO,LOT/a,2,5          | line 3: this row has 3 cells
            PART_NO,LOT//a                   | line 3: this row has 1 cell
            PART_NO,LOT,/a,2,5               | line 2: this row has a value beyond
            PART_NO,LOT,lot/a,b,c            | line 1: columns 2 and 3 are both LOT
            PART_NO,LOT/a,b/c,"d/e,f/        | line 3: a quote is not closed
            PART_NO,LOT/a,b/"c"d,e/          | line 3: a quote is not closed
            PART_NO,LOT/a ,b                 | line 2: PART_NO is "a ", with a space
            PART_NO,LOT/a,b/Part no,Lot/c,d  | line 3: this looks like a second header
            a,b,c/PART_NO,LOT,X/d,e,f        | line 1: this looks like a part
            PART_NO,CHARGE/a,b               | line 1: LOT has no value
            PART_NO,LOT/,/                   | line 1: no row follows
            a,b/c,d                          | line 1: no header found
            """)
    void ambiguityIsRefusedWithItsLine(String lines, String message) {
        assertThatThrownBy(() -> read(TWO, lines.replace('/', '\n')))
                .isInstanceOf(CellwrightException.class)
                .hasMessageContaining("p.csv " + message);
    }

    @Test
    void aSingleColumnNeedsQuotesOrASepLineForAComma() {
        assertThatThrownBy(() -> read("{A: {}}", "A\n1;5\n")).hasMessageContaining("one cell or several");
        assertThat(read("{A: {}}", "sep=;\nA\n1,5\n")).containsExactly(List.of("1,5"));
    }

    @ParameterizedTest
    @CsvSource({"windows-1251, Деталь", "windows-1250, Kołnierz", "IBM850, Köln", "Shift_JIS, 日本語"})
    void anotherCodePageIsRefusedOnlyInAColumnThatIsUsed(String charset, String word) {
        byte[] csv = ("A;B\n1;" + word + "\n").getBytes(Charset.forName(charset));
        assertThatThrownBy(() -> read("{A: {}, B: {}}", csv))
                .hasMessageContaining("line 2: B")
                .hasMessageContaining("UTF-8");
        assertThat(read("{A: {}}", csv)).containsExactly(List.of("1"));
    }

    @Test
    void linesKeepTheirNumbersAcrossBuffersAndValuesForTheWholeJobJoinThem() {
        String csv = "B;C\r\n" + "u\u0308;x\r\n\r\n".repeat(5000);
        List<Row> rows = Lists.read(
                "{B: {}, A: {default: d}, C: {}}", new DataFile("p.csv", csv.getBytes(StandardCharsets.UTF_16)));
        assertThat(rows)
                .hasSize(5000)
                .last()
                .isEqualTo(new Row("p.csv line 10000", List.of("B", "A", "C"), List.of("ü", "d", "x")));
    }

    @Test
    void moreThanAMillionRowsAreRefused() {
        assertThatThrownBy(() -> read("{A: {}}", "A\n" + "1\n".repeat(1_000_001)))
                .hasMessage("p.csv line 1: too many rows follow; the limit is 1000000");
    }

    @Test
    void aRowOfEndlessCellsIsRefused() {
        assertThatThrownBy(() -> read(TWO, "PART_NO,LOT\n" + ",".repeat(20_000)))
                .hasMessageContaining("line 2: this row has more than");
    }

    @Test
    void aFileOverTheLimitIsNotRead(@TempDir Path folder) throws IOException {
        try (RandomAccessFile sparse =
                new RandomAccessFile(folder.resolve("p.csv").toFile(), "rw")) {
            sparse.setLength(DataFile.MOST_BYTES + 1L);
        }
        assertThatThrownBy(() -> DataFile.read(folder.resolve("p.csv"))).hasMessageContaining("the limit is 100 MB");
    }
}
