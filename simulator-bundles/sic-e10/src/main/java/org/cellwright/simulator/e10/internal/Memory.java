package org.cellwright.simulator.e10.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The stored files, which outlive a restart, and the loaded one, which does not. */
final class Memory {
    /** So that every file, and the list of all, fits into a frame. */
    private static final int LARGEST_FILE = 39_981;

    private static final int MOST_FILES = 2_000;
    private static final Map<String, Integer> FONTS = Map.of("OCR", 129, "OCRA", 129, "COURIER", 131, "ARIAL", 131);

    private final Map<FileKey, byte[]> files = new TreeMap<>(FileKey.ORDER);
    private @Nullable MarkingFile loaded;
    private long writes;

    Memory() {
        store(MarkingFile.of("PLATE", FileLine.text(100, 100, "@(SN)")).with("SN", new Variable.Text("000000")));
        storeLogo("SIC", true);
    }

    void store(MarkingFile file) {
        store(new FileKey(file.name(), FileKey.MARKING), FileFormat.write(file));
    }

    /** A logo of one dot. A vector logo's bytes are never looked at. */
    void storeLogo(String name, boolean vector) {
        store(FileKey.logo(name, vector), new byte[] {1, 1, 0, 0});
    }

    void store(FileKey key, byte[] bytes) {
        if (bytes.length > LARGEST_FILE || (files.size() >= MOST_FILES && !files.containsKey(key))) {
            throw new BadData("there is no room for the file");
        }
        files.put(key, bytes);
        writes++;
    }

    long writes() {
        return writes;
    }

    boolean delete(FileKey key) {
        writes++;
        return files.remove(key) != null;
    }

    Optional<byte[]> bytes(FileKey key) {
        return Optional.ofNullable(files.get(key));
    }

    /** By name, then kind. */
    List<Map.Entry<FileKey, byte[]>> find(FileKey pattern) {
        return files.entrySet().stream()
                .filter(file -> pattern.matches(file.getKey()))
                .toList();
    }

    /** The marking files that can be loaded. */
    Map<String, MarkingFile> files() {
        Map<String, MarkingFile> readable = new TreeMap<>();
        files.keySet().forEach(key -> read(key.name()).ifPresent(file -> readable.put(key.name(), file)));
        return readable;
    }

    Optional<DotLogo> dotLogo(String name) {
        return bytes(FileKey.logo(name, false)).flatMap(DotLogo::read);
    }

    boolean hasLogo(String name, boolean vector) {
        return vector
                ? files.containsKey(FileKey.logo(name, true))
                : dotLogo(name).isPresent();
    }

    boolean hasFont(String name, int kind) {
        return FONTS.getOrDefault(name, 0) == kind;
    }

    Optional<MarkingFile> loaded() {
        return Optional.ofNullable(loaded);
    }

    /** If there is no such file, or it cannot be read, the one before stays loaded. */
    boolean load(String name) {
        Optional<MarkingFile> file = read(name);
        file.ifPresent(this::open);
        return file.isPresent();
    }

    void open(MarkingFile file) {
        loaded = file;
    }

    void unload() {
        loaded = null;
    }

    /** False if no file is loaded. */
    boolean edit(UnaryOperator<MarkingFile> change) {
        if (loaded != null) {
            loaded = change.apply(loaded);
        }
        return loaded != null;
    }

    /** Stores the loaded file, renamed unless the name is empty. False if none is loaded. */
    boolean save(String name) {
        return edit(file -> {
            MarkingFile saved = name.isEmpty() ? file : file.named(name);
            if (saved.name().isEmpty()) {
                throw new BadData("the file has no name");
            }
            store(saved);
            return saved;
        });
    }

    /** False if the loaded file has no such variable. */
    boolean setVariable(String name, UnaryOperator<Variable> change) {
        Variable old = loaded == null ? null : loaded.variables().get(name);
        return old != null && edit(file -> file.with(name, change.apply(old)));
    }

    /** Sets a text or, from its decimal digits, an increment. */
    boolean setVariableFromText(String name, String value) {
        return setVariable(name, old -> {
            if (old instanceof Variable.ShiftIncrement) {
                throw new BadData(name + " is a shift increment, which has its own command");
            }
            return old instanceof Variable.Increment counter
                    ? new Variable.Increment(Fields.decimal("an increment's value", value), counter.digits())
                    : new Variable.Text(value);
        });
    }

    /** False if the loaded file has no such shift increment. */
    boolean setShiftIncrement(String name, int shift, int value) {
        return loaded != null
                && loaded.variables().get(name) instanceof Variable.ShiftIncrement counters
                && edit(file -> file.with(name, counters.with(shift, value)));
    }

    private Optional<MarkingFile> read(String name) {
        return bytes(new FileKey(name, FileKey.MARKING)).flatMap(bytes -> FileFormat.read(name, bytes));
    }
}
