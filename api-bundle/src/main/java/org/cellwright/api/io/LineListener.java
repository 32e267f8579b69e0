package org.cellwright.api.io;

import org.osgi.annotation.versioning.ConsumerType;

/** A whiteboard service that hears each change of a line's value, also to unknown. */
@ConsumerType
public interface LineListener {
    void lineChanged(String device, LineStatus line);
}
