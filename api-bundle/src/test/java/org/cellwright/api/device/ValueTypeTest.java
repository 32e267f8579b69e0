package org.cellwright.api.device;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.cellwright.api.Range;
import org.junit.jupiter.api.Test;

class ValueTypeTest {
    @Test
    void takesTypedValuesAndText() {
        assertThat(new ValueType.Whole(1, 9).convert("5")).isEqualTo(5L);
        assertThat(new ValueType.Whole(1, 9).convert(5.0)).isEqualTo(5L);
        assertThat(new ValueType.Flag().convert("ON")).isTrue();
        assertThat(new ValueType.Decimal(new Range(0, 3)).convert("2,5")).isEqualTo(2.5);
        assertThat(new ValueType.Choice(List.of("binary", "v4")).convert("V4 ")).isEqualTo("v4");
    }

    @Test
    void aRefusalSaysWhatIsAllowed() {
        assertThatThrownBy(() -> new ValueType.Whole(1, 9).convert(10)).hasMessage("10 is outside 1 to 9");
        assertThatThrownBy(() -> new ValueType.Whole(1, 9).convert(2.5)).hasMessageContaining("not a whole number");
        assertThatThrownBy(() -> new ValueType.Decimal(new Range(0, 3)).convert(Double.NaN))
                .hasMessage("NaN is outside 0 to 3");
        assertThatThrownBy(() -> new ValueType.Text(2).convert("abc")).hasMessageContaining("longer than 2");
    }
}
