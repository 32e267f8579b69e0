package org.cellwright.config;

import java.util.List;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.osgi.annotation.versioning.ProviderType;

/** The syntax of the configuration files, for other files that people read and edit. No placeholder is filled in. */
@ProviderType
public interface KeyValueFormat {
    /**
     * Reads a whole file, in the order of its lines.
     *
     * @throws CellwrightException {@link Reason#INVALID_INPUT} with the first few wrong lines, each by its number
     */
    List<Line> read(byte[] content);

    /**
     * Makes a file from which each value reads back exactly.
     *
     * @param heading comment lines for the top
     * @throws CellwrightException {@link Reason#INVALID_INPUT} if a key cannot be written, or is given twice
     */
    byte[] write(List<String> heading, List<Entry> entries);

    /**
     * A value to write.
     *
     * @param comment goes above it; empty text for none
     */
    @ProviderType
    record Entry(String key, String value, String comment) {}

    /** A value that was read, and the line in which it begins, from 1. */
    @ProviderType
    record Line(int number, String key, String value) {}
}
