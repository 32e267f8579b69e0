package org.cellwright.api.health;

import org.osgi.annotation.versioning.ProviderType;

/**
 * One thing that is wrong.
 *
 * @param subject what it concerns, as its user knows it: a device, a file such as {@code etc/cellwright.web.cfg}, a bundle
 * @param problem what is wrong, in a sentence
 * @param cure what to do about it, in a sentence
 */
@ProviderType
public record Finding(Severity severity, String subject, String problem, String cure) {
    /** How bad it is. */
    @ProviderType
    public enum Severity {
        /** Something does not work. */
        ERROR,
        /** It works, but is unsafe or will give trouble. */
        WARNING
    }

    public static Finding error(String subject, String problem, String cure) {
        return new Finding(Severity.ERROR, subject, problem, cure);
    }

    public static Finding warning(String subject, String problem, String cure) {
        return new Finding(Severity.WARNING, subject, problem, cure);
    }
}
