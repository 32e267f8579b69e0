package org.cellwright.jobs.internal.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CellFormatTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            General                    | 123                 | 123
            General                    | 1E5                 | 100000
            General                    | 0.30000000000000004 | 0.3
            General                    | -12.5               | -12.5
            General                    | 99999999999         | 99999999999
            @                          | 10                  | 10
            000000                     | 123                 | 000123
            000                        | 12345               | 12345
            0                          | 4006381333931       | 4006381333931
            0.00                       | 2.675               | 2.68
            0.0#                       | 2                   | 2.0
            `#.00`                     | 0.5                 | .50
            0.0                        | -0.01               | 0.0
            0.0                        | -1.25               | -1.3
            `#,##0.00`                 | 999.5               | 999.50
            0.0%                       | 0.125               | 12.5%
            "SN-"000\\-00              | 1234                | SN-012-34
            0.0\\ "mm"_)               | 4                   | 4.0 mm
            0;[Red]\\(0\\);"nil"       | -3                  | (3)
            0;-0;"nil"                 | 0                   | nil
            General" V"                | 230                 | 230 V
            yyyy\\-mm\\-dd;@           | 45351               | 2024-02-29
            [$-407]dd.mm.yy hh:mm:ss   | 45351.5625          | 29.02.24 13:30:00
            d\\/m\\/yyyy               | 45323               | 1/2/2024
            mm:ss                      | 0.001041666666667   | 01:30
            """)
    void aNumberIsWhatExcelDisplays(String code, String stored, String displayed) {
        assertThat(CellFormat.of(164, code, false).number(stored)).isEqualTo(displayed);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            General          | 123456789012          | scientific
            General          | 0.333333333333333     | rounded
            General          | 1E-7                  | scientific
            0                | 1.23456789012345E+17  | 15 digits
            0                | 1E+999                | 15 digits
            0                | NaN                   | is none
            0.00E+00         | 5                     | cannot be told
            `#,##0`          | 1234                  | cannot be told
            `0,`             | 5                     | cannot be told
            0 ?/?            | 1.5                   | cannot be told
            [<10]00;0        | 5                     | cannot be told
            dd/mm/yyyy       | 45351                 | cannot be told
            d\\-mmm          | 45351                 | cannot be told
            h:mm AM/PM       | 0.6                   | cannot be told
            [$-F800]yyyy     | 45351                 | cannot be told
            yyyy\\-mm\\-dd   | 60                    | cannot be told
            """)
    void whatDependsOnTheComputerOrWasLostIsRefusedWithItsCure(String code, String stored, String why) {
        assertThatThrownBy(() -> CellFormat.of(164, code, false).number(stored))
                .hasMessageContaining(why)
                .hasMessageContaining("format the column as Text");
    }

    @Test
    void aWorkbookFromAMacCountsItsDaysFrom1904() {
        assertThat(CellFormat.of(164, "yyyy-mm-dd", true).number("43889")).isEqualTo("2024-02-29");
    }

    @Test
    void textIsChangedOnlyByASectionForText() {
        assertThat(CellFormat.of(164, "000000", false).text("1E5")).isEqualTo("1E5");
        assertThat(CellFormat.of(14, null, false).text("010")).isEqualTo("010");
        assertThat(CellFormat.of(164, "\"L\"@", false).text("010")).isEqualTo("L010");
    }
}
