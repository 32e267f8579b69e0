package org.cellwright.opcua.internal.model;

import org.cellwright.api.Caller;

/**
 * Who writes or calls.
 *
 * @param session differs between any two sessions, and lasts through a reconnection that keeps the session
 * @param origin such as {@code opcua 127.0.0.1}
 */
public record Client(String session, String user, String origin) {
    /** Whether it is the same account at the same address, as a PLC is that has opened a new session. */
    public boolean resembles(Client other) {
        return user.equals(other.user) && origin.equals(other.origin);
    }

    public Caller caller() {
        return Caller.named(user + " (" + origin + ")");
    }
}
