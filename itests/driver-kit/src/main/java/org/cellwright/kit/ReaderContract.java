package org.cellwright.kit;

import org.cellwright.api.reader.CodeReader;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * The conformance tests of a {@link CodeReader} with a trigger. Its simulator needs the fault {@code show}, whose
 * argument {@code code} is what the next trigger reads.
 */
@ConsumerType
public interface ReaderContract extends DeviceContract, ReadTests {}
