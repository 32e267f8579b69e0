package org.cellwright.access;

import org.osgi.annotation.versioning.ProviderType;

/** The record of who moved, marked or changed what. */
@ProviderType
public interface AuditLog {
    /**
     * Adds one line, and never fails. Call it before the work starts, but after a stop has been sent. Control
     * characters are escaped and long texts are cut.
     *
     * @param origin the interface and the peer's address, such as {@code http 127.0.0.1}
     * @param what the request with its values, and never a password
     */
    void record(String user, String origin, String what);
}
