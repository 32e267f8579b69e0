package org.cellwright.simulator;

import java.nio.charset.StandardCharsets;
import org.osgi.annotation.versioning.ProviderType;

/**
 * What can go wrong between any controller and its host. Times are real, since they are aimed at the host's timeouts.
 * A request matches if it contains the given bytes. Each fault of one request or reply happens once; several are used
 * up in the order given.
 */
@ProviderType
public interface LinkFaults {
    /** The open link fails and none can be opened. The controller carries on. */
    void unplug();

    void plugIn();

    /** While on, the controller hears and acts, but nothing that it sends arrives. */
    void silence(boolean on);

    /** While on, nothing reaches the controller. */
    void deafen(boolean on);

    /** Whatever the controller sends next, asked for or not. */
    ReplyFaults nextReply();

    /** The next reply to a matching request. */
    ReplyFaults replyTo(byte[] request);

    default ReplyFaults replyTo(String request) {
        return replyTo(request.getBytes(StandardCharsets.ISO_8859_1));
    }

    /** Loses the next matching request, whole. No bytes match any. */
    void loseRequest(byte[] request);

    default void loseRequest(String request) {
        loseRequest(request.getBytes(StandardCharsets.ISO_8859_1));
    }

    /** Sends the host bytes that the controller never sent, behind any that are on their way. */
    void inject(byte[] bytes);

    /** How many faults still wait for their request or reply. */
    int pending();
}
