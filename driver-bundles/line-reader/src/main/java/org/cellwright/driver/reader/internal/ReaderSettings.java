package org.cellwright.driver.reader.internal;

import java.nio.charset.Charset;
import java.util.List;
import org.cellwright.driver.Settings;

/** How a reader is set up. The texts are bytes, one character each, and are empty if not given. */
record ReaderSettings(
        String lineEnd,
        String trigger,
        String stopTrigger,
        String noRead,
        String prefix,
        boolean aim,
        Charset encoding) {
    /** The first is what a DataMatrix holds unless it says otherwise. */
    private static final List<String> ENCODINGS = List.of("iso-8859-1", "utf-8", "windows-1252", "shift_jis");

    static ReaderSettings read(Settings settings) {
        return new ReaderSettings(
                bytes(settings, "lineEnd"),
                bytes(settings, "trigger"),
                bytes(settings, "stopTrigger"),
                bytes(settings, "noRead"),
                bytes(settings, "prefix"),
                settings.flag("aim").orElse(false),
                Charset.forName(settings.choice("encoding", ENCODINGS).orElse(ENCODINGS.get(0))));
    }

    private static String bytes(Settings settings, String key) {
        return settings.get(key, ByteText::parse).orElse("");
    }
}
