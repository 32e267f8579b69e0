package org.cellwright.kit;

import org.cellwright.api.io.IoPort;
import org.osgi.annotation.versioning.ConsumerType;

/** The conformance tests of an {@link IoPort}. They use input 1, and outputs 1 and 2. */
@ConsumerType
public interface IoContract extends DeviceContract, LineTests {}
