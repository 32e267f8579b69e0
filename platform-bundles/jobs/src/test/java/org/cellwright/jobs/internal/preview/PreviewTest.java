package org.cellwright.jobs.internal.preview;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.zxing.BinaryBitmap;
import com.google.zxing.RGBLuminanceSource;
import com.google.zxing.Result;
import com.google.zxing.ResultMetadataType;
import com.google.zxing.common.HybridBinarizer;
import com.google.zxing.datamatrix.DataMatrixReader;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.io.StringReader;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.cellwright.api.marking.LayoutItem;
import org.cellwright.api.marking.MarkRequest;
import org.cellwright.api.marking.Point;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

class PreviewTest {
    private static final int PIXELS_PER_MM = 12;

    private static Element draw(String head, MarkRequest request) throws Exception {
        String svg = Preview.draw(List.of(new Preview.HeadMark(head, request)));
        return DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(svg)))
                .getDocumentElement();
    }

    private static Element code(String text, double angle) throws Exception {
        return draw(
                "m", MarkRequest.layout(List.of(new LayoutItem.DataMatrix(text, Point.of(9, 7), 12, angle, Map.of()))));
    }

    private static List<Element> all(Element parent, String tag) {
        NodeList nodes = parent.getElementsByTagName(tag);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(i -> (Element) nodes.item(i))
                .toList();
    }

    private static double number(Element element, String name) {
        return Double.parseDouble(element.getAttribute(name).replace("mm", ""));
    }

    private static AffineTransform transform(Element element) {
        AffineTransform result =
                element.getParentNode() instanceof Element parent ? transform(parent) : new AffineTransform();
        Matcher step = Pattern.compile("(\\w+)\\((\\S+?)(?: (\\S+?))?\\)").matcher(element.getAttribute("transform"));
        while (step.find()) {
            double first = Double.parseDouble(step.group(2));
            switch (step.group(1)) {
                case "translate" -> result.translate(first, Double.parseDouble(step.group(3)));
                case "rotate" -> result.rotate(Math.toRadians(first));
                default -> result.scale(first, first);
            }
        }
        return result;
    }

    /** The dark boxes, in millimetres on the page. */
    private static List<Rectangle2D> modules(Element svg) {
        return all(all(svg, "g").get(1), "rect").stream()
                .map(rect -> transform(rect)
                        .createTransformedShape(new Rectangle2D.Double(
                                number(rect, "x"), number(rect, "y"), number(rect, "width"), number(rect, "height")))
                        .getBounds2D())
                .toList();
    }

    private static Result scan(Element svg) throws Exception {
        List<Rectangle2D> dark = modules(svg);
        Rectangle2D view = dark.stream().reduce(Rectangle2D::createUnion).orElseThrow();
        int side = 16 * PIXELS_PER_MM;
        int[] pixels = new int[side * side];
        for (int i = 0; i < pixels.length; i++) {
            int row = i / side;
            double x = view.getX() - 2 + (i % side + 0.5) / PIXELS_PER_MM;
            double y = view.getY() - 2 + (row + 0.5) / PIXELS_PER_MM;
            pixels[i] = dark.stream().anyMatch(box -> box.contains(x, y)) ? 0 : 0xFFFFFF;
        }
        return new DataMatrixReader()
                .decode(new BinaryBitmap(new HybridBinarizer(new RGBLuminanceSource(side, side, pixels))));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "AB-1200:000123",
                "Søren Müller ß",
                "Łódź 5€ Ж 部品",
                "<&\"> $1 %s",
                "[)>\u001E06\u001D17V0CVA5\u001D1P42\u001DS1\u001E\u0004",
                "[)>\u001E12\u001DMFR 0CVA5\u001DSER 1\u001E\u0004"
            })
    void theDrawnDataMatrixDecodesToItsText(String text) throws Exception {
        assertThat(scan(code(text, 0)).getText()).isEqualTo(text);
    }

    @Test
    void aLeadingSeparatorGivesAGs1Symbol() throws Exception {
        String text = "\u001D010950600013435210AB\u001D217";
        Result read = scan(code(text, 90));
        assertThat(read.getText()).isEqualTo(text);
        assertThat(read.getResultMetadata()).containsEntry(ResultMetadataType.SYMBOLOGY_IDENTIFIER, "]d2");
    }

    @ParameterizedTest
    @CsvSource({"0, 9", "90, -3"})
    void aSymbolHasItsPlaceAndSizeInMillimetres(double angle, double left) throws Exception {
        Element svg = code("X", angle);
        Rectangle2D box = modules(svg).stream().reduce(Rectangle2D::createUnion).orElseThrow();
        AffineTransform origin = transform(all(svg, "g").get(0));
        assertThat(svg.getAttribute("viewBox"))
                .isEqualTo(("0 0 " + svg.getAttribute("width") + " " + svg.getAttribute("height")).replace("mm", ""));
        assertThat(box.getWidth()).isCloseTo(12, within(0.001));
        assertThat(box.getX() - origin.getTranslateX()).isCloseTo(left, within(0.001));
        assertThat(origin.getTranslateY() - box.getMaxY()).isCloseTo(7, within(0.001));
        assertThat(new Rectangle2D.Double(0, 0, number(svg, "width"), number(svg, "height")).contains(box))
                .isTrue();
    }

    @Test
    void theOptionGs1GivesOneToo() throws Exception {
        LayoutItem item = new LayoutItem.DataMatrix("217", Point.of(0, 0), 12, 0, Map.of("gs1", "on"));
        assertThat(scan(draw("m", MarkRequest.layout(List.of(item)))).getText()).isEqualTo("\u001D217");
    }

    @Test
    void usersTextStaysText() throws Exception {
        String text = "</text><script>a & \"b\" %s $1</script>";
        Element layout =
                draw("<h>", MarkRequest.layout(List.of(LayoutItem.Text.of(text + "\u0001", Point.of(1, 1), 3))));
        Element file = draw("m", MarkRequest.file("PLATE", Map.of("SN", text)));
        assertThat(all(layout, "text").stream().map(Element::getTextContent))
                .containsExactly("Mark 1: <h>", text + "<U+0001>");
        assertThat(all(file, "text").stream().map(Element::getTextContent)).contains("SN = " + text);
    }

    @Test
    void aTextThatFitsNoSymbolIsRefused() {
        assertThatThrownBy(() -> code("Ab".repeat(2000), 0))
                .hasMessageContaining("Mark 1: m")
                .hasMessageContaining("does not fit");
    }
}
