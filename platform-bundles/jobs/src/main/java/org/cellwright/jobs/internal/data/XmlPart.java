package org.cellwright.jobs.internal.data;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** One XML file of a workbook, read element by element in bounded memory. Namespaces and prefixes are ignored. */
final class XmlPart {
    /** The parser keeps a whole tag or comment in memory. */
    private static final int LONGEST_TAG = 1 << 20;
    /** Excel's limit for a cell, were every character escaped. */
    private static final int LONGEST_TEXT = 7 * 32_767;

    private static final int DEEPEST = 50;
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private final XMLStreamReader xml;
    private long left;
    private long inTag;
    private int depth;

    /** The size is what the archive declares; a part that unpacks to more is refused. */
    XmlPart(InputStream in, long size) throws XMLStreamException {
        this.left = size;
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        this.xml = factory.createXMLStreamReader(new Metered(in));
    }

    boolean isAtEnd() {
        return left == 0;
    }

    int depth() {
        return depth;
    }

    /** Goes to the next element within the one at this depth, or gives false at that one's end. 0 is the document. */
    boolean nextWithin(int parent) throws XMLStreamException {
        while (depth >= parent && xml.hasNext()) {
            if (advance() == XMLStreamConstants.START_ELEMENT) {
                return true;
            }
        }
        return false;
    }

    String name() {
        return xml.getLocalName();
    }

    boolean is(String element) {
        return name().equals(element);
    }

    String attribute(String name, String otherwise) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), otherwise);
    }

    boolean flag(String name) {
        return Set.of("1", "true").contains(attribute(name, ""));
    }

    /** The text of this element, which is then left. */
    String text() throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        for (int own = depth; depth >= own; ) {
            int event = advance();
            if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                checkLength(text.append(xml.getText()));
            }
        }
        return text.indexOf("_x") < 0
                ? text.toString()
                : ESCAPE.matcher(text)
                        .replaceAll(found ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(found.group(1), 16))));
    }

    /** The runs of a string, without the phonetic readings that Excel keeps beside them. */
    String richText() throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        for (int own = depth; nextWithin(own); ) {
            if (is("t")) {
                checkLength(text.append(text()));
            } else if (is("rPh")) {
                text();
            }
        }
        return text.toString();
    }

    private static void checkLength(StringBuilder text) throws XMLStreamException {
        if (text.length() > LONGEST_TEXT) {
            throw new XMLStreamException("a cell has more text than Excel allows");
        }
    }

    private int advance() throws XMLStreamException {
        inTag = 0;
        int event = xml.next();
        if (event == XMLStreamConstants.END_ELEMENT) {
            depth--;
        } else if (event == XMLStreamConstants.START_ELEMENT && ++depth > DEEPEST) {
            throw new XMLStreamException("its elements are nested too deeply");
        }
        return event;
    }

    private final class Metered extends FilterInputStream {
        Metered(InputStream in) {
            super(in);
        }

        @Override
        public int read() throws IOException {
            int value = in.read();
            count(value < 0 ? 0 : 1);
            return value;
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            int count = in.read(into, offset, length);
            count(Math.max(0, count));
            return count;
        }

        private void count(int bytes) throws IOException {
            left -= bytes;
            inTag += bytes;
            if (left < 0 || inTag > LONGEST_TAG) {
                throw new IOException(left < 0 ? "it unpacks to more than it declares" : "a tag is too long");
            }
        }
    }
}
