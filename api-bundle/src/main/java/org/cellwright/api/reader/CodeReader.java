package org.cellwright.api.reader;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.cellwright.api.Reason;
import org.osgi.annotation.versioning.ProviderType;

/** A reader of bar codes, DataMatrix codes or text. */
@ProviderType
public interface CodeReader {
    /** The name of the reader, which is that of its {@code Device}. */
    String name();

    /**
     * Triggers the reader if it has a trigger, and gives the first code that it sends after this call, with its
     * separators and without its line end. What it sent before is never given. Fails as {@link Reason#TIMEOUT} if
     * nothing comes, as {@link Reason#NOT_FOUND} if the reader says that it found no code, and as {@link Reason#BUSY}
     * while another read is under way. Stopping the device ends the wait.
     */
    CompletableFuture<String> read(Duration timeout);
}
