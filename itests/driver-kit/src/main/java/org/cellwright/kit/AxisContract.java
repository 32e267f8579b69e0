package org.cellwright.kit;

import org.cellwright.api.motion.MotionAxis;
import org.osgi.annotation.versioning.ConsumerType;

/** The conformance tests of a {@link MotionAxis}. They use axis 1. */
@ConsumerType
public interface AxisContract extends DeviceContract, MoveTests, StopTests, MoveFaultTests, MoveCheckTests {}
