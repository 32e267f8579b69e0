package org.cellwright.simulator.e10.internal;

import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The stored files, which outlive a restart, and the loaded one, which does not. */
final class Memory {
    private record Logo(String name, boolean vector) {}

    private static final Map<String, Integer> FONTS = Map.of("OCR", 129, "OCRA", 129, "COURIER", 131, "ARIAL", 131);

    private final Map<String, MarkingFile> files = new TreeMap<>();
    private final Set<Logo> logos = new HashSet<>();
    private @Nullable MarkingFile loaded;

    Memory() {
        store(MarkingFile.of("PLATE", FileLine.text(100, 100, "@(SN)")).with("SN", new Variable.Text("000000")));
        storeLogo("SIC", true);
    }

    void store(MarkingFile file) {
        files.put(file.name(), file);
    }

    void storeLogo(String name, boolean vector) {
        logos.add(new Logo(name, vector));
    }

    Map<String, MarkingFile> files() {
        return new TreeMap<>(files);
    }

    boolean hasLogo(String name, boolean vector) {
        return logos.contains(new Logo(name, vector));
    }

    boolean hasFont(String name, int kind) {
        return FONTS.getOrDefault(name, 0) == kind;
    }

    Optional<MarkingFile> loaded() {
        return Optional.ofNullable(loaded);
    }

    /** If there is no such file, the one before stays loaded. */
    boolean load(String name) {
        MarkingFile file = files.get(name);
        if (file != null) {
            loaded = file;
        }
        return file != null;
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

    /** False if the loaded file has no such variable. */
    boolean setVariable(String name, UnaryOperator<Variable> change) {
        Variable old = loaded == null ? null : loaded.variables().get(name);
        return old != null && edit(file -> file.with(name, change.apply(old)));
    }
}
