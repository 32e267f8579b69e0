package org.cellwright.simulator;

import org.cellwright.api.CellwrightException;
import org.osgi.annotation.versioning.ConsumerType;

/** The simulator of the family {@code gpib}, to which the core connects instruments. */
@ConsumerType
public interface BusAdapter extends Simulator {
    /** Refuses an address that is taken with a {@link CellwrightException}. */
    void connect(int address, BusConnector instrument);
}
