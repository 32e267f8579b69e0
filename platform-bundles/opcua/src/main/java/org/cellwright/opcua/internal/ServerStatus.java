package org.cellwright.opcua.internal;

import java.util.List;

/**
 * How the server stands.
 *
 * @param state {@code off}, {@code starting}, {@code listening} or {@code failed}
 * @param thumbprint of its certificate; empty text unless it listens
 */
public record ServerStatus(String state, String message, List<String> urls, String thumbprint, List<Peer> sessions) {
    /** The service by which the commands ask. */
    public interface Source {
        ServerStatus status();
    }

    /** A session. Its certificate is a thumbprint, or empty text on a connection without security. */
    public record Peer(String user, String address, String application, String security, String certificate) {}

    public static ServerStatus idle(String state, String message) {
        return new ServerStatus(state, message, List.of(), "", List.of());
    }

    public static ServerStatus off() {
        return idle("off", "There is no " + OpcUaSettings.FILE);
    }
}
