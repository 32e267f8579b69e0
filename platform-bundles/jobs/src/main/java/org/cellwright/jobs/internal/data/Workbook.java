package org.cellwright.jobs.internal.data;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.xml.stream.XMLStreamException;
import org.cellwright.jobs.internal.input.Problems;

/** What the sheets of a workbook share: their list, the strings and the number formats. */
final class Workbook {
    private static final int MOST_STRINGS = 4_000_000;
    private static final int MOST_ENTRIES = 100_000;

    /** A visible sheet, and its part in the archive. */
    record Sheet(String name, String part) {}

    private record Relation(String type, String part) {}

    private final Archive archive;
    private final List<Sheet> sheets = new ArrayList<>();
    /** As UTF-8, which takes half the memory. */
    private final List<byte[]> strings = new ArrayList<>();

    private final Map<Integer, String> codes = new HashMap<>();
    private final List<Integer> styles = new ArrayList<>();
    private final List<Boolean> conditionsWithFormat = new ArrayList<>();
    private final Map<Integer, CellFormat> formats = new HashMap<>();
    private boolean from1904;

    Workbook(String name, Archive archive) {
        this.archive = archive;
        archive.index();
        String main = find(relations(""), "officeDocument")
                .filter(part -> part.endsWith(".xml") && !part.startsWith("word/") && !part.startsWith("ppt/"))
                .orElseThrow(() -> Problems.invalid(name + " is "
                        + (archive.has("content.xml") ? "an OpenDocument file (.ods)" : "no .xlsx workbook")
                        + "; save the list as .xlsx or CSV"));
        Map<String, Relation> relations = relations(main);
        archive.read(main, xml -> readSheets(xml, relations));
        find(relations, "styles").filter(archive::has).ifPresent(part -> archive.read(part, this::readStyles));
        find(relations, "sharedStrings").filter(archive::has).ifPresent(part -> archive.read(part, this::readStrings));
    }

    List<Sheet> sheets() {
        return sheets;
    }

    String string(int index) {
        return new String(strings.get(index), StandardCharsets.UTF_8);
    }

    CellFormat format(int style) {
        int id = style == 0 && styles.isEmpty() ? 0 : styles.get(style);
        return formats.computeIfAbsent(id, unused -> CellFormat.of(id, codes.get(id), from1904));
    }

    /** Whether the style of a conditional format changes how a value is written, and not only its colour. */
    boolean rewrites(int condition) {
        return condition >= 0 && condition < conditionsWithFormat.size() && conditionsWithFormat.get(condition);
    }

    /** The text with each half of a character that lacks its other half made a NUL, which no value may have. */
    static String whole(String text) {
        return StandardCharsets.UTF_8.newEncoder().canEncode(text) ? text : text.replaceAll("\\p{Cs}", "\0");
    }

    private static Optional<String> find(Map<String, Relation> relations, String type) {
        return relations.values().stream()
                .filter(relation -> relation.type().endsWith("/" + type))
                .map(Relation::part)
                .findFirst();
    }

    private Map<String, Relation> relations(String part) {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        String list = folder + "_rels/" + part.substring(folder.length()) + ".rels";
        Map<String, Relation> relations = new LinkedHashMap<>();
        if (archive.has(list)) {
            archive.read(list, xml -> {
                while (xml.nextWithin(0)) {
                    String target = xml.attribute("Target", "");
                    String path = target.startsWith("/") ? target.substring(1) : folder + target;
                    relations.put(
                            xml.attribute("Id", ""),
                            new Relation(xml.attribute("Type", ""), path.replaceAll("(?<![^/])([^/]++/\\.)?\\./", "")));
                    checkCount(relations.size(), MOST_ENTRIES);
                }
            });
        }
        return relations;
    }

    private void readSheets(XmlPart xml, Map<String, Relation> relations) throws XMLStreamException {
        Set<String> seen = new HashSet<>();
        while (xml.nextWithin(0)) {
            if (xml.is("workbookPr")) {
                from1904 |= xml.flag("date1904");
            } else if (xml.is("sheet") && xml.attribute("state", "visible").equals("visible")) {
                Relation relation = relations.get(xml.attribute("id", ""));
                if (relation != null && relation.type().endsWith("/worksheet") && seen.add(relation.part())) {
                    sheets.add(new Sheet(xml.attribute("name", ""), relation.part()));
                }
            }
        }
    }

    private void readStyles(XmlPart xml) throws XMLStreamException {
        String section = "";
        while (xml.nextWithin(0)) {
            if (xml.depth() == 2) {
                section = xml.name();
            } else if (section.equals("numFmts") && xml.is("numFmt")) {
                codes.put(Integer.valueOf(xml.attribute("numFmtId", "")), xml.attribute("formatCode", ""));
            } else if (section.equals("cellXfs") && xml.is("xf")) {
                styles.add(Integer.valueOf(xml.attribute("numFmtId", "0")));
            } else if (section.equals("dxfs") && xml.is("dxf")) {
                conditionsWithFormat.add(false);
            } else if (section.equals("dxfs") && xml.is("numFmt")) {
                conditionsWithFormat.set(conditionsWithFormat.size() - 1, true);
            }
            checkCount(codes.size() + styles.size() + conditionsWithFormat.size(), MOST_ENTRIES);
        }
    }

    private void readStrings(XmlPart xml) throws XMLStreamException {
        while (xml.nextWithin(0)) {
            if (xml.is("si")) {
                strings.add(whole(xml.richText()).getBytes(StandardCharsets.UTF_8));
                checkCount(strings.size(), MOST_STRINGS);
            }
        }
    }

    private static void checkCount(int count, int most) throws XMLStreamException {
        if (count > most) {
            throw new XMLStreamException("one of its lists has more than " + most + " entries");
        }
    }
}
