package org.cellwright.api.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "12.5|12.5",
                "2,5|2.5",
                "' -4 '|-4",
                "0,125|0.125",
                "1234,567|1234.567",
                "1e3|1000",
                "−2|-2",
                "010|10"
            })
    void readsANumberAsItWasMeant(String text, double value) {
        assertThat(Numbers.parse(text)).isEqualTo(value);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "NaN", "Infinity", "1e999", "1.000,5", "1 000", "12mm", "0x10", "1d", "1f", "--1"})
    void refusesWhatIsNoFiniteNumber(String text) {
        assertThatThrownBy(() -> Numbers.parse(text)).hasMessageContaining("is not a number");
    }

    @Test
    void refusesACommaThatCouldSeparateThousands() {
        assertThatThrownBy(() -> Numbers.parse("5,000")).hasMessage("\"5,000\" is ambiguous; write 5000 or 5.000");
    }

    @Test
    void readsWholeNumbersInDecimalAndHex() {
        assertThat(Numbers.parseWhole("010")).isEqualTo(10);
        assertThat(Numbers.parseWhole("0xFF")).isEqualTo(255);
        assertThatThrownBy(() -> Numbers.parseWhole("9.600")).hasMessageContaining("not a whole number");
    }

    @Test
    void writesNumbersWithoutNoise() {
        assertThat(Numbers.format(0.1 + 0.2)).isEqualTo("0.3");
        assertThat(Numbers.format(1e7)).isEqualTo("10000000");
        assertThat(Numbers.format(-0.0)).isEqualTo("0");
    }

    @Test
    void aTimeNeedsItsUnit() {
        assertThat(Durations.parse("1,5 S")).isEqualTo(Duration.ofMillis(1500));
        assertThat(Durations.parse("200ms")).isEqualTo(Duration.ofMillis(200));
        assertThatThrownBy(() -> Durations.parse("30")).hasMessageContaining("like 200ms");
        assertThatThrownBy(() -> Durations.parse("99999999h")).hasMessageContaining("at most a year");
    }
}
