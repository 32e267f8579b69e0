package org.cellwright.simulator.internal;

/** Two requests with the same key reach the same controller. */
record SimulationKey(String family, String device, String address) {}
