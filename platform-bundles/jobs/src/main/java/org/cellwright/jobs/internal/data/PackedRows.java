package org.cellwright.jobs.internal.data;

import java.nio.charset.StandardCharsets;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;
import org.cellwright.jobs.internal.input.Problems;

/** The rows of a job, each kept as one run of bytes: a million of them as objects would fill the heap. */
final class PackedRows extends AbstractList<Row> implements RandomAccess {
    /** No text has this character: a file with one is refused. */
    private static final String GAP = "\0";

    private final String linePrefix;
    private final List<String> names;
    private final Map<String, String> common;
    private final List<byte[]> rows = new ArrayList<>();
    private long size;

    /** The common values are those of the names that have no column. */
    PackedRows(String linePrefix, List<String> names, Map<String, String> common) {
        this.linePrefix = linePrefix;
        this.names = names;
        this.common = common;
    }

    /** Adds a row from the values of its columns, in the order of their names. */
    void pack(long line, List<String> values) {
        byte[] row = (line + GAP + String.join(GAP, values)).getBytes(StandardCharsets.UTF_8);
        // A workbook can repeat one long text in every row.
        size += row.length - Long.toString(line).length();
        if (size > DataFile.MOST_BYTES) {
            throw Problems.invalid(
                            "the values up to here are too large; the limit is " + DataFile.MOST_MEGABYTES + " MB")
                    .at(linePrefix + line);
        }
        rows.add(row);
    }

    @Override
    public Row get(int index) {
        String[] fields = new String(rows.get(index), StandardCharsets.UTF_8).split(GAP, -1);
        List<String> texts = new ArrayList<>(names.size());
        int next = 1;
        for (String name : names) {
            String shared = common.get(name);
            texts.add(shared != null ? shared : fields[next++]);
        }
        return new Row(linePrefix + fields[0], names, Collections.unmodifiableList(texts));
    }

    @Override
    public int size() {
        return rows.size();
    }
}
