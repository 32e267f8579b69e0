package org.cellwright.kit;

import org.cellwright.api.marking.MarkingHead;
import org.osgi.annotation.versioning.ConsumerType;

/** The conformance tests of a {@link MarkingHead}. */
@ConsumerType
public interface HeadContract extends DeviceContract, MarkTests, MarkFaultTests {}
