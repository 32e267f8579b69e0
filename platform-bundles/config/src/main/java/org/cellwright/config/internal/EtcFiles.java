package org.cellwright.config.internal;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.device.Driver;
import org.cellwright.api.text.Words;
import org.cellwright.config.DeviceFiles;

/** Writes and removes the files of devices. */
final class EtcFiles implements DeviceFiles {
    private final Path folder;
    private final Loader loader;
    private final Function<String, Driver> drivers;

    EtcFiles(Path folder, Loader loader, Function<String, Driver> drivers) {
        this.folder = folder;
        this.loader = loader;
        this.drivers = drivers;
    }

    @Override
    public synchronized Path add(String family, String name, Map<String, String> settings) {
        Words.checkName(name);
        Driver driver = drivers.apply(family);
        String fileName = new Pid(driver.family(), Optional.of(name)).fileName();
        try {
            Path file = folder.resolve(fileName);
            Optional<Path> existing = loader.fileOf(driver.family(), name);
            if (existing.isPresent()) {
                throw new FileAlreadyExistsException(existing.get().toString());
            }
            byte[] content = CfgWriter.write(settings);
            driver.check(name, settings);
            create(file, content);
            loader.apply(file);
            return file;
        } catch (FileAlreadyExistsException e) {
            throw new CellwrightException(
                    Reason.DUPLICATE, e.getFile() + " exists; edit it, remove the device or choose another name");
        } catch (InvalidPathException e) {
            throw new CellwrightException(
                    Reason.INVALID_INPUT,
                    Words.quote(name) + " cannot be part of a file name here; use A to Z, or a UTF-8 locale");
        } catch (IOException e) {
            throw storage(fileName + " cannot be written", e);
        }
    }

    @Override
    public synchronized Path remove(String family, String name) {
        try {
            Path file = loader.fileOf(family, name)
                    .orElseThrow(() -> new CellwrightException(
                            Reason.NOT_FOUND,
                            folder + " has no file " + Words.quote(new Pid(family, Optional.of(name)).fileName())));
            Path kept = file.resolveSibling(file.getFileName() + ".removed");
            for (int copy = 2; Files.exists(kept, LinkOption.NOFOLLOW_LINKS); copy++) {
                kept = file.resolveSibling(file.getFileName() + ".removed." + copy);
            }
            Files.move(file, kept);
            loader.apply(file);
            return kept;
        } catch (IOException | InvalidPathException e) {
            throw storage("The file of " + Words.quote(name) + " cannot be renamed", e);
        }
    }

    /** The file appears whole or not at all, also after a power cut. */
    private static void create(Path file, byte[] content) throws IOException {
        Path draft = file.resolveSibling("." + file.getFileName() + ".tmp");
        try {
            Files.write(draft, content);
            try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
                channel.force(true);
            }
            // Not ATOMIC_MOVE, which would replace a file. Within one folder this is a rename as well.
            Files.move(draft, file);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private CellwrightException storage(String what, Exception cause) {
        return new CellwrightException(
                Reason.STORAGE,
                what + "; check that the server's user may write to " + folder + " (" + cause + ")",
                false,
                cause);
    }
}
