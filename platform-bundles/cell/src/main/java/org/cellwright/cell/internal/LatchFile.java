package org.cellwright.cell.internal;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Stream;
import org.cellwright.api.Reason;
import org.cellwright.cell.CellStop;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The stops that wait for a reset, on disk. The file is replaced whole, so a crash leaves the old one or the new. */
record LatchFile(Path path) {
    private static final Logger LOG = LoggerFactory.getLogger(LatchFile.class);

    /** Nothing if there is no file; throws if there is one that cannot be understood. */
    List<CellStop> read() throws IOException {
        Properties stored = new Properties();
        try {
            stored.load(new StringReader(Files.readString(path)));
            List<CellStop> stops = new ArrayList<>();
            for (int i = 1; i <= Integer.parseInt(required(stored, "stops")); i++) {
                stops.add(new CellStop(
                        required(stored, i + ".cell"),
                        Stream.of(required(stored, i + ".devices").split(","))
                                .filter(name -> !name.isEmpty())
                                .toList(),
                        Reason.valueOf(required(stored, i + ".cause")),
                        required(stored, i + ".message"),
                        true,
                        Instant.parse(required(stored, i + ".time"))));
            }
            return stops;
        } catch (NoSuchFileException none) {
            return List.of();
        } catch (IllegalArgumentException | DateTimeException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    private static String required(Properties stored, String key) throws IOException {
        return Optional.ofNullable(stored.getProperty(key)).orElseThrow(() -> new IOException(key + " is missing"));
    }

    void write(List<CellStop> stops) throws IOException {
        Properties stored = new Properties();
        stored.setProperty("stops", Integer.toString(stops.size()));
        for (int i = 1; i <= stops.size(); i++) {
            CellStop stop = stops.get(i - 1);
            stored.setProperty(i + ".cell", stop.cell());
            stored.setProperty(i + ".devices", String.join(",", stop.devices()));
            stored.setProperty(i + ".cause", stop.cause().name());
            stored.setProperty(i + ".message", stop.message());
            stored.setProperty(i + ".time", stop.time().toString());
        }
        StringWriter text = new StringWriter();
        stored.store(text, "Cells that wait for cell:reset");
        Path folder =
                Files.createDirectories(requireNonNull(path.toAbsolutePath().getParent()));
        Path draft = Files.writeString(folder.resolve(path.getFileName() + ".new"), text.toString());
        force(draft, StandardOpenOption.WRITE);
        Files.move(draft, path, StandardCopyOption.ATOMIC_MOVE);
        try {
            force(folder, StandardOpenOption.READ);
        } catch (IOException notOnWindows) {
            LOG.debug("{} cannot be flushed: {}", folder, notOnWindows.toString());
        }
    }

    private static void force(Path file, StandardOpenOption how) throws IOException {
        try (FileChannel channel = FileChannel.open(file, how)) {
            channel.force(true);
        }
    }
}
