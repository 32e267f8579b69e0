package org.cellwright.access.internal;

import java.util.regex.Pattern;

/** SSH keys as {@code keys.properties} holds them: the Base64 word of a {@code .pub} file. */
final class PublicKeys {
    private static final Pattern WHOLE_LINE = Pattern.compile("^[\\w@.-]+\\h+(AAAA[A-Za-z0-9+/=]+)(?:\\h.*)?$");

    /** The word begins with its type: {@code ssh-rsa}, {@code ssh-dss} or {@code ecdsa-sha2-...}. */
    private static final Pattern TAKEN = Pattern.compile("AAAA(B3NzaC1yc2E|B3NzaC1kc3M|E2VjZHNh)[A-Za-z0-9+/]+=*");

    private PublicKeys() {}

    /** Takes the type and the comment off a line that was pasted whole. */
    static String word(String typed) {
        return WHOLE_LINE.matcher(typed).replaceFirst("$1");
    }

    static boolean isUsable(String stored) {
        return TAKEN.matcher(stored).matches() || stored.contains("${");
    }
}
