package org.cellwright.mqtt.internal;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.regex.Pattern;

/** The topics of one station. */
record Topics(String root) {
    private static final Pattern UNSAFE = Pattern.compile("[^\\p{L}\\p{N}_.() -]|[^\\x{0}-\\x{FFFF}]");

    String status() {
        return root + "/status";
    }

    String journal() {
        return root + "/journal";
    }

    String device(String name) {
        return root + "/devices/" + level(name);
    }

    String cell(String name) {
        return root + "/cells/" + level(name);
    }

    /** A misconfigured device has whatever name its file has, and a wildcard in a topic would end the connection. */
    static String level(String name) {
        return UNSAFE.matcher(name)
                .replaceAll(found -> HexFormat.of()
                        .withPrefix("%")
                        .withUpperCase()
                        .formatHex(found.group().getBytes(StandardCharsets.UTF_8)));
    }
}
