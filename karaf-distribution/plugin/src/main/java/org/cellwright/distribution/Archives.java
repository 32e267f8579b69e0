package org.cellwright.distribution;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.UnixStat;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorOutputStream;
import org.apache.commons.compress.compressors.gzip.GzipParameters;

/**
 * Packs an assembly so that only the names and contents of its files decide the bytes.
 *
 * @param top the one folder that the archives unpack to
 */
record Archives(Assembly assembly, String top, Instant time) {
    private static final int FOLDER_MODE = 0755;

    void writeTarGz(Path file) throws IOException {
        GzipParameters gzip = new GzipParameters();
        // Nearly all of it is jars, which no effort shrinks much.
        gzip.setCompressionLevel(Deflater.BEST_SPEED);
        gzip.setBufferSize(1 << 16);
        try (TarArchiveOutputStream tar = new TarArchiveOutputStream(
                new BufferedOutputStream(new GzipCompressorOutputStream(Files.newOutputStream(file), gzip), 1 << 16),
                "UTF-8")) {
            tar.setLongFileMode(TarArchiveOutputStream.LONGFILE_POSIX);
            for (String name : names()) {
                TarArchiveEntry entry = new TarArchiveEntry(top + "/" + name);
                byte[] content = entry.isDirectory() ? new byte[0] : assembly.read(name);
                entry.setMode(entry.isDirectory() ? FOLDER_MODE : Assembly.mode(name));
                entry.setModTime(FileTime.from(time));
                entry.setIds(0, 0);
                entry.setNames("root", "root");
                entry.setSize(content.length);
                tar.putArchiveEntry(entry);
                tar.write(content);
                tar.closeArchiveEntry();
            }
        }
    }

    void writeZip(Path file) throws IOException {
        // A zip holds wall-clock times, which the library takes from the builder's zone.
        Instant wallClock = LocalDateTime.ofInstant(time, ZoneOffset.UTC)
                .atZone(ZoneId.systemDefault())
                .toInstant();
        try (ZipArchiveOutputStream zip = new ZipArchiveOutputStream(file)) {
            for (String name : names()) {
                ZipArchiveEntry entry = new ZipArchiveEntry(top + "/" + name);
                entry.setUnixMode(
                        entry.isDirectory()
                                ? UnixStat.DIR_FLAG | FOLDER_MODE
                                : UnixStat.FILE_FLAG | Assembly.mode(name));
                entry.setTime(wallClock.toEpochMilli());
                entry.setMethod(entry.isDirectory() || name.endsWith(".jar") ? ZipEntry.STORED : ZipEntry.DEFLATED);
                zip.putArchiveEntry(entry);
                if (!entry.isDirectory()) {
                    zip.write(assembly.read(name));
                }
                zip.closeArchiveEntry();
            }
        }
    }

    /** Every file, and every folder that leads to one. */
    private SortedSet<String> names() throws IOException {
        SortedSet<String> names = new TreeSet<>(Set.of(""));
        for (String file : Assembly.files(assembly.root())) {
            names.add(file);
            for (int slash = file.indexOf('/'); slash >= 0; slash = file.indexOf('/', slash + 1)) {
                names.add(file.substring(0, slash + 1));
            }
        }
        return names;
    }
}
