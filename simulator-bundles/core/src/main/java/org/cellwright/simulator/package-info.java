/**
 * Simulated controllers. A family's bundle provides a {@link org.cellwright.simulator.SimulatorFamily}; tests and the
 * shell reach what is running through {@link org.cellwright.simulator.Simulators}.
 */
@Export
@Version("1.0.0")
@NullMarked
package org.cellwright.simulator;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
