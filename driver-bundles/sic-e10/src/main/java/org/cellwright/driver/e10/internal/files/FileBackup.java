package org.cellwright.driver.e10.internal.files;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.marking.StoredFile;
import org.cellwright.api.text.Words;
import org.cellwright.driver.BackupSection;
import org.cellwright.driver.e10.internal.protocol.FileKinds;
import org.cellwright.driver.e10.internal.protocol.Names;

/** Stored files as entries like {@code file.marking.PLATE}, each with one line of Base64. */
public record FileBackup(FileStore store) implements BackupSection {
    public static final String PREFIX = "file.";
    private static final Pattern KEY =
            Pattern.compile("file\\.([a-z-]+)\\.((?:[^%]|%\\p{XDigit}{2})+)", Pattern.CASE_INSENSITIVE);

    @Override
    public Map<String, String> save() {
        Map<String, String> entries = new LinkedHashMap<>();
        for (StoredFile file : store.list()) {
            byte[] content = store.get(Names.file(file.name()), file.kind(), fraction -> {})
                    .orElseThrow(() -> new CellwrightException(
                            Reason.DEVICE_ERROR,
                            "the controller lists the " + FileKinds.describe(file.name(), file.kind())
                                    + " but does not give it"));
            entries.put(
                    PREFIX + word(file.kind()) + "." + URLEncoder.encode(file.name(), StandardCharsets.UTF_8),
                    Base64.getEncoder().encodeToString(content));
        }
        return entries;
    }

    @Override
    public void check(String key, String value) {
        try {
            describe(key);
            FileStore.checkSize(content(value));
        } catch (CellwrightException refusal) {
            throw refusal.at(Words.visible(key));
        }
    }

    @Override
    public boolean restore(String key, String value) {
        StoredFile file = describe(key);
        byte[] content = content(value);
        if (store.get(file.name(), file.kind(), fraction -> {})
                .filter(held -> Arrays.equals(held, content))
                .isPresent()) {
            return false;
        }
        store.put(file.name(), file.kind(), content, fraction -> {});
        return true;
    }

    private static StoredFile describe(String key) {
        Matcher parts = KEY.matcher(key);
        for (StoredFile.Kind kind : StoredFile.Kind.values()) {
            if (key.length() < 100 && parts.matches() && parts.group(1).equalsIgnoreCase(word(kind))) {
                return new StoredFile(Names.file(URLDecoder.decode(parts.group(2), StandardCharsets.UTF_8)), kind, 0);
            }
        }
        throw new CellwrightException(
                Reason.NOT_FOUND, "a file's key is file.marking.NAME, file.dot-logo.NAME or file.vector-logo.NAME");
    }

    private static byte[] content(String value) {
        try {
            return Base64.getDecoder().decode(value.strip());
        } catch (IllegalArgumentException damaged) {
            throw new CellwrightException(Reason.INVALID_INPUT, "its value is not Base64: " + damaged.getMessage());
        }
    }

    private static String word(StoredFile.Kind kind) {
        return kind.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
