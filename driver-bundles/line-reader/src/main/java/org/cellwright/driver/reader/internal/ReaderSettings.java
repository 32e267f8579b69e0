package org.cellwright.driver.reader.internal;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import org.cellwright.driver.Settings;

/** One reader's configuration. The texts are bytes, one character each, and are empty if not given. */
record ReaderSettings(
        String lineEnd,
        String trigger,
        String stopTrigger,
        String noRead,
        String prefix,
        boolean aim,
        Charset encoding) {
    static final Map<String, String> DESCRIPTIONS = Map.of(
            "lineEnd", "What ends a code, such as <ETX>; without it, CR, LF or both",
            "trigger", "What starts a read, such as LON<CR>; without it, nothing is sent",
            "stopTrigger", "What is sent at the end of each read, such as LOFF<CR>",
            "noRead", "What the reader sends when it finds no code",
            "prefix", "What the reader puts before each code, such as <STX>; it is dropped",
            "aim", "Whether an AIM identifier such as ]d2 stands before each code; it is dropped",
            "encoding", "How the bytes of a code become text");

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
