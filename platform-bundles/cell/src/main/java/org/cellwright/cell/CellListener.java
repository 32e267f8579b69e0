package org.cellwright.cell;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * A whiteboard service that hears each stop of a cell, also an interlock that opens while all is at rest. It is called
 * in order, on a thread that no stop waits for, so a device's own failure may be seen first.
 */
@ConsumerType
public interface CellListener {
    void cellStopped(CellStop stop);
}
