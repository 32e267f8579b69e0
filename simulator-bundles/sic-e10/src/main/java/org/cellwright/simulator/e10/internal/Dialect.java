package org.cellwright.simulator.e10.internal;

import org.cellwright.simulator.Options;

/**
 * How the controller answers where the manual shows several forms, or none.
 *
 * @param replyChecksum whether a checksummed request gets a checksummed reply
 * @param space whether a text reply has a space before its CR LF
 */
record Dialect(
        Prefix prefix,
        boolean replyChecksum,
        boolean space,
        TextError textError,
        NotFound notFound,
        UnsetOption unsetOption) {
    /** The manual shows binary replies that begin with STX, and others with STX NUL '5'. */
    enum Prefix {
        SHORT,
        LONG
    }

    enum TextError {
        BAD_FORMAT,
        BAD_ARGUMENTS,
        BAD_ARGUMENT;

        String words() {
            return name().replace('_', ' ');
        }
    }

    /** The answer to the download of a missing file: the manual's 00 00 01, or the return code BEL. */
    enum NotFound {
        MANUAL,
        CODE
    }

    /** The answer to the query of an option that is not set: BEL, the option's code alone, or no byte. */
    enum UnsetOption {
        CODE,
        ECHO,
        EMPTY
    }

    static Dialect from(Options options) {
        return new Dialect(
                options.read("prefix", Options.oneOf(Prefix.class)).orElse(Prefix.SHORT),
                options.flag("replyChecksum", false),
                options.flag("space", false),
                options.read("textError", Options.oneOf(TextError.class)).orElse(TextError.BAD_FORMAT),
                options.read("notFound", Options.oneOf(NotFound.class)).orElse(NotFound.MANUAL),
                options.read("unsetOption", Options.oneOf(UnsetOption.class)).orElse(UnsetOption.CODE));
    }
}
