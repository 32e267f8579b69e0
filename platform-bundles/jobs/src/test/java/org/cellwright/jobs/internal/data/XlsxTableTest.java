package org.cellwright.jobs.internal.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class XlsxTableTest {
    private static final String VARIABLES = "{PART_NO: {}, LOT: {default: none}}";
    private static final String HEADER = "<row r='3'><c r='B3' t='s'><v>0</v></c><c t='s'><v>1</v></c></row>";

    private final Map<String, String> parts = new LinkedHashMap<>();

    XlsxTableTest() {
        parts.put(
                "_rels/.rels",
                "<Relationships><Relationship Id='1' Type='x/officeDocument' Target='xl/workbook.xml'/></Relationships>");
        parts.put("xl/workbook.xml", """
                <workbook xmlns='main' xmlns:r='relations'><sheets><sheet name='Old' state='hidden' r:id='1'/>
                <sheet name='Cover' r:id='2'/><sheet name='Parts' r:id='3'/></sheets></workbook>""");
        parts.put("xl/_rels/workbook.xml.rels", """
                <Relationships><Relationship Id='1' Type='x/worksheet' Target='old.xml'/>
                <Relationship Id='2' Type='x/worksheet' Target='../xl/cover.xml'/>
                <Relationship Id='3' Type='x/worksheet' Target='/xl/parts.xml'/>
                <Relationship Id='4' Type='x/styles' Target='styles.xml'/>
                <Relationship Id='5' Type='x/sharedStrings' Target='strings.xml'/></Relationships>""");
        parts.put("xl/styles.xml", """
                <styleSheet><numFmts><numFmt numFmtId='164' formatCode='000000'/></numFmts>
                <cellStyleXfs><xf numFmtId='2'/></cellStyleXfs>
                <cellXfs><xf numFmtId='0'/><xf numFmtId='164'/><xf numFmtId='14'/></cellXfs>
                <dxfs><dxf/><dxf><numFmt numFmtId='164' formatCode='00'/></dxf></dxfs></styleSheet>""");
        parts.put("xl/strings.xml", """
                <sst><si><t>Part no</t></si><si><t> LOT</t></si>
                <si><r><t>Sø </t></r><r><rPr/><t>&amp; _x005F_x0041__x0042_</t></r><rPh><t>reading</t></rPh></si></sst>""");
        parts.put("xl/old.xml", sheet(HEADER + "<row><c r='B4'><v>9</v></c></row>", ""));
        parts.put("xl/cover.xml", sheet("<row><c t='s'><v>1</v></c></row><row><c><v>9</v></c></row>", ""));
    }

    private static String sheet(String rows, String after) {
        return "<worksheet xmlns='main'><sheetData>" + rows + "</sheetData>" + after + "</worksheet>";
    }

    private byte[] zip() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.setLevel(1);
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    private static List<List<String>> read(byte[] bytes) {
        return Lists.values(Lists.read(VARIABLES, new DataFile("p.xlsx", bytes)));
    }

    private List<List<String>> read(String rows, String after) throws IOException {
        parts.put(
                "xl/parts.xml",
                sheet("<row><c t='inlineStr'><is><t>Order 5</t></is></c></row>" + HEADER + rows, after));
        return read(zip());
    }

    /** A workbook whose directory entry for the list's sheet has another number at this offset. */
    private byte[] withDirectoryField(int offset, int value) throws IOException {
        parts.put("xl/parts.xml", sheet(HEADER + "<row><c r='B4'><v>1</v></c></row>", ""));
        byte[] bytes = zip();
        int entry = new String(bytes, StandardCharsets.ISO_8859_1).lastIndexOf("PK\1\2");
        return ByteBuffer.wrap(bytes)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(entry + offset, value)
                .array();
    }

    @Test
    void theVisibleSheetWithTheHeaderIsReadAsItIsDisplayed() throws IOException {
        assertThat(read("""
                <row r='4'><c r='A4' t='e'><v>#N/A</v></c><c s='1'><v>123</v></c><c t='s'><v>2</v></c></row>
                <row r='5' hidden='1'><c r='B5' s='1'/></row>
                <row r='7'><c r='B7' t='inlineStr'><is><t>1E5</t></is></c><c t='str'><f>""</f><v></v></c></row>
                <row><c r='B8' s='1'><f>B4+1</f><v>124</v></c><c><v>2.5</v></c></row>
                """, """
                <mergeCells><mergeCell ref='A1:C1'/><mergeCell ref='D4:D8'/></mergeCells>
                <conditionalFormatting sqref='B1:B99'><cfRule dxfId='0'/></conditionalFormatting>"""))
                .containsExactly(List.of("000123", "Sø & _x0041_B"), List.of("1E5", "none"), List.of("000124", "2.5"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            t='e'><f>1/0</f><v>#DIV/0!</v>        | it shows the error "#DIV/0!"
            ><f>B3+1</f>                          | its formula has no stored value
            ><f>B3+1</f><v/>                      | its formula has no stored value
            ><v>4006381333931</v>                 | Excel shows "4006381333931" rounded or in scientific form
            s='2'><v>45351</v>                    | what the computer's own date or time format displays
            t='b'><v>1</v>                        | it is TRUE or FALSE
            t='str'><v>a </v>                     | "a " has a space
            t='str'><v>a_xD800_</v>               | "a<U+0000>" has a broken character
            """)
    void aCellThatCannotBeReproducedIsNamed(String cell, String message) {
        assertThatThrownBy(() -> read("<row><c r='B4' " + cell + "</c></row>", ""))
                .hasMessageStartingWith("p.xlsx sheet \"Parts\" row 4: column B (PART_NO): " + message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            hidden='1' | <none/>                                                                  | row 4: this row is hidden
            ht='15'    | <mergeCells><mergeCell ref='C4:C5'/></mergeCells>                        | row 4: the cells C4:C5 are merged
            ht='15'    | <conditionalFormatting sqref='Z1 B1:B9'><cfRule dxfId='1'/></conditionalFormatting> | conditional number format
            """)
    void whatASheetShowsOtherwiseIsNeitherMarkedNorDropped(String row, String after, String message) {
        assertThatThrownBy(() -> read("<row " + row + "><c r='B4'><v>1</v></c></row>", after))
                .hasMessageContaining(message);
    }

    @Test
    void oneLongTextInEveryRowCountsTowardsTheLimit() {
        parts.put(
                "xl/strings.xml",
                "<sst><si><t>PART_NO</t></si><si><t>LOT</t></si><si><t>" + "部".repeat(4000) + "</t></si></sst>");
        assertThatThrownBy(() -> read("<row><c/><c t='s'><v>2</v></c></row>".repeat(9000), ""))
                .hasMessageContaining("the limit is 100 MB");
    }

    @ParameterizedTest
    @CsvSource({"24, 104857601, the limit is 100 MB unpacked", "24, 40, more than it declares", "16, 7, checksum"})
    void anArchiveThatIsTooLargeOrLiesIsRefused(int offset, int value, String message) {
        assertThatThrownBy(() -> read(withDirectoryField(offset, value))).hasMessageContaining(message);
    }

    @Test
    void endlessTagsAndEntitiesAreRefused() {
        assertThatThrownBy(() -> read("<row a='" + "x".repeat(2 << 20) + "'/>", ""))
                .hasMessageContaining("is damaged");
        parts.put("xl/strings.xml", "<!DOCTYPE sst [<!ENTITY e 'PART_NO'>]><sst><si><t>&e;</t></si><si/></sst>");
        assertThatThrownBy(() -> read("<row><c r='B4'><v>1</v></c></row>", "")).hasMessageContaining("is damaged");
    }

    @Test
    void otherKindsOfFileAreNamed() throws IOException {
        byte[] cutShort = Arrays.copyOf(zip(), 200);
        parts.clear();
        parts.put("content.xml", "<office/>");
        assertThatThrownBy(() -> read(zip())).hasMessageContaining("(.ods); save the list as .xlsx or CSV");
        assertThatThrownBy(() -> read(HexFormat.of().parseHex("d0cf11e0a1b11ae100")))
                .hasMessageContaining("(.xls)");
        assertThatThrownBy(() -> read(cutShort)).hasMessageContaining("is damaged");
    }
}
