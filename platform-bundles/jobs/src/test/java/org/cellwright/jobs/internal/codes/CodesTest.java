package org.cellwright.jobs.internal.codes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.LinkedHashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CodesTest {
    private static Map<String, String> elements(String pairs) {
        Map<String, String> elements = new LinkedHashMap<>();
        for (String pair : pairs.split(" (?=\\w+=)", -1)) {
            elements.put(pair.substring(0, pair.indexOf('=')), pair.substring(pair.indexOf('=') + 1));
        }
        return elements;
    }

    private static String controls(String text) {
        return text.replace('~', '\u001D').replace('^', '\u001E').replace('$', '\u0004');
    }

    @ParameterizedTest
    @ValueSource(strings = {"09506000134352", "6291041500213", "036000291452", "96385074", "106141411234567897"})
    void publishedNumbersEndInTheirCheckDigit(String number) {
        assertThat(CheckDigit.append(number.substring(0, number.length() - 1))).isEqualTo(number);
    }

    @Test
    void onlyDigitsHaveACheckDigit() {
        assertThatThrownBy(() -> CheckDigit.of("12A")).hasMessageContaining("digits only");
        assertThatThrownBy(() -> CheckDigit.of("")).hasMessageContaining("digits only");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            01=09506000134352 17=280229 10=AB-1 21=7 | 01095060001343521728022910AB-1~217
            422=276 3103=000750 11=260100            | 422276~310300075011260100
            8003=09506000134352 8008=26122005        | 800309506000134352~800826122005
            """)
    void aSeparatorFollowsEachElementOfNoPredefinedLengthButTheLast(String given, String data) {
        Gs1String code = Gs1String.of(elements(given));
        assertThat(code.data()).isEqualTo(controls(data));
    }

    @Test
    void bracketsInAValueBeginNoElement() {
        Gs1String code = Gs1String.of(elements("01=09506000134352 10=A(21)B"));
        assertThat(code.data()).isEqualTo("010950600013435210A(21)B");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            01=09506000134353        | (01) GTIN: "09506000134353" has a wrong digit: its check digit would be 2
            01=9506000134352         | (01) GTIN: "9506000134352" has 13 characters; it needs 14
            17=270229                | (17) date: "270229" is not a date
            7003=2701001200          | (7003) expiry time: "270100" is not a date
            8008=270101126           | (8008) production time: "126" is not a time
            10=A B                   | (10) batch or lot: "A B" has " "
            21=1~10X                 | (21) serial number: "1<U+001D>10X" has "<U+001D>"
            21=                      | (21) serial number: "" has 0 characters; it needs 1 to 20
            8006=095060001343520302  | (8006) ITIP: "0302" is not a piece
            8011=07                  | must not begin with 0
            3106=000001              | "3106" is not a supported GS1 application identifier
            """)
    void aWrongGs1ElementIsNamed(String given, String message) {
        assertThatThrownBy(() -> Gs1String.of(elements(controls(given)))).hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            06 | 18S=0CVA5674A36458               | [)>^06~18S0CVA5674A36458^$           | D0CVA5674A36458
            06 | 17V=0CVA5 1P=4202435 S=10936     | [)>^06~17V0CVA5~1P4202435~S10936^$   | D0CVA5420243510936
            06 | S=9 1T=L/1 12V=077991289 30P=B   | [)>^06~S9~1TL/1~12V077991289~30PB^$  | UN077991289L/19
            06 | 25S=UN077991289674A36458         | [)>^06~25SUN077991289674A36458^$     | UN077991289674A36458
            12 | MFR=0CVA5 SER=786950 PNR=A-1     | [)>^12~MFR 0CVA5~SER 786950~PNR A-1^$ | D0CVA5786950
            12 | cag=0CVA5 PNO=1234 SEQ=786950    | [)>^12~CAG 0CVA5~PNO 1234~SEQ 786950^$ | D0CVA51234786950
            05 | 8004=06141411A0B9C3D6            | [)>^05~800406141411A0B9C3D6^$        | 06141411A0B9C3D6
            05 | 01=09506000134352 21=A7          | [)>^05~0109506000134352~21A7^$       | 09506000134352A7
            """)
    void aUidHasItsEnvelopeAndGivesItsIdentifier(String format, String given, String message, String identifier) {
        UidString uid = UidString.of(UidFormat.of(format), elements(given));
        assertThat(uid.message()).isEqualTo(controls(message));
        assertThat(uid.identifier()).isEqualTo(identifier);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            06 | 17V=0CVA5 S=1                | lacks its part number or lot; add 1P or 1T, or give it in one element: 25S or 18S
            06 | 1P=A S=1                     | lacks its enterprise
            06 | 17V=0CVA5 1P=A 1T=B S=1      | 1P and 1T would give two different identifiers
            06 | 25S=D0CVA51 S=1              | 25S and S would give two
            06 | 17V=0CVA 1P=A S=1            | 17V is "0CVA"; it needs 5 characters
            06 | 17V=0CVO5 1P=A S=1           | 17V is "0CVO5"; a CAGE code
            06 | 17V=0CVA5 1P=a S=1           | 1P is "a", with "a"
            06 | 17V=0CVA5 1P=A~S2 S=1        | 1P is "A<U+001D>S2"
            06 | SER=1                        | "SER" is not an element of UID format 06
            12 | MFR=0CVA5 SER=1 SEQ=1 PNO=A  | SER and SEQ would give two
            05 | 01=09506000134353 21=A       | (01) GTIN
            07 | S=1                          | choose 05, 06 or 12
            06 | 17V=0CVA5 1P=123456789012345678901234567890 S=123456789012345 | has 51 characters; the limit is 50
            """)
    void aWrongUidElementIsNamed(String format, String given, String message) {
        assertThatThrownBy(() -> UidString.of(UidFormat.of(format), elements(controls(given))))
                .hasMessageContaining(message);
    }
}
