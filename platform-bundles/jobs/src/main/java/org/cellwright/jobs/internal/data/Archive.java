package org.cellwright.jobs.internal.data;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Iterator;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.text.Words;
import org.cellwright.jobs.internal.input.Problems;

/** The zip file that a workbook is. Its unpacked size is checked before anything is unpacked. */
final class Archive implements AutoCloseable {
    private static final int MOST_PARTS = 10_000;

    private final String name;
    private final ZipFile zip;
    private final Map<String, ZipEntry> parts = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    /** Reads one part. */
    interface PartReader {
        void read(XmlPart xml) throws XMLStreamException;
    }

    Archive(String name, byte[] bytes) {
        this.name = name;
        this.zip = open(name, bytes);
    }

    /** Only ZipFile reads the archive's directory, and it needs a file. A copy cannot change while it is read. */
    private static ZipFile open(String name, byte[] bytes) {
        File copy;
        try {
            copy = Files.createTempFile("cellwright", ".xlsx").toFile();
        } catch (IOException e) {
            throw new CellwrightException(Reason.STORAGE, name + " cannot be unpacked: " + e);
        }
        try {
            Files.write(copy.toPath(), bytes);
            return new ZipFile(copy, ZipFile.OPEN_READ | ZipFile.OPEN_DELETE, StandardCharsets.ISO_8859_1);
        } catch (IOException e) {
            copy.delete();
            throw e instanceof ZipException
                    ? damaged(name, e)
                    : new CellwrightException(Reason.STORAGE, name + " cannot be unpacked: " + e);
        }
    }

    /** Must come before any part is read. */
    void index() {
        long room = DataFile.MOST_BYTES;
        for (Iterator<? extends ZipEntry> entries = zip.stream().iterator(); entries.hasNext(); ) {
            ZipEntry entry = entries.next();
            room -= Math.max(0, entry.getSize());
            if (room < 0 || zip.size() > MOST_PARTS) {
                throw Problems.invalid(name + " is too large; the limit is " + DataFile.MOST_MEGABYTES
                        + " MB unpacked, in " + MOST_PARTS + " parts. Remove other sheets, or save the list as CSV");
            }
            parts.put(entry.getName().replace('\\', '/').replaceFirst("^/", ""), entry);
        }
    }

    boolean has(String part) {
        return parts.containsKey(part);
    }

    void read(String part, PartReader reader) {
        ZipEntry entry = parts.get(part);
        if (entry == null) {
            throw damaged(name, new IOException("it lacks " + part));
        }
        try (InputStream in = zip.getInputStream(entry);
                CheckedInputStream checked = new CheckedInputStream(in, new CRC32())) {
            XmlPart xml = new XmlPart(checked, entry.getSize());
            reader.read(xml);
            // ZipFile checks no sum, and a flipped bit may still be a well-formed serial number.
            if (xml.isAtEnd() && checked.getChecksum().getValue() != entry.getCrc()) {
                throw new IOException("the checksum of " + part + " is wrong");
            }
        } catch (IOException | XMLStreamException | IllegalArgumentException | IndexOutOfBoundsException e) {
            throw damaged(name, e);
        }
    }

    private static CellwrightException damaged(String name, Exception cause) {
        return Problems.invalid(name + " is damaged ("
                + Words.quote(String.valueOf(cause.getMessage()).replace('\n', ' '))
                + "); open it in Excel and save it again");
    }

    @Override
    public void close() {
        try {
            zip.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
