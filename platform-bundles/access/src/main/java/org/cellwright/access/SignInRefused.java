package org.cellwright.access;

import java.time.Duration;
import org.osgi.annotation.versioning.ProviderType;

/** A wrong name or password, an account with none of the roles, or too many tries. The message may be shown. */
@ProviderType
public final class SignInRefused extends Exception {
    private static final long serialVersionUID = 1;

    private final Duration retryAfter;

    public SignInRefused(String message, Duration retryAfter) {
        super(message, null, false, false);
        this.retryAfter = retryAfter;
    }

    /** Zero if the password was checked; otherwise how long tries go on being refused unchecked. */
    public Duration retryAfter() {
        return retryAfter;
    }
}
