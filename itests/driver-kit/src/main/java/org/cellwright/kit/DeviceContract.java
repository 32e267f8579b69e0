package org.cellwright.kit;

import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * The conformance tests that hold for every device; each of the other contracts includes them. A test's name begins with
 * the rule or the service whose promise it checks.
 */
@ConsumerType
@ExtendWith(StandExtension.class)
@Execution(ExecutionMode.CONCURRENT)
public interface DeviceContract extends Fixture, DeviceTests {}
