package org.cellwright.simulator.e10.internal;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;

/** The faults that wait for a cycle. Each happens once. */
final class Mishaps {
    final Map<CyclePoint, Integer> errors = new EnumMap<>(CyclePoint.class);
    final Set<CyclePoint> restarts = EnumSet.noneOf(CyclePoint.class);
    final Set<CyclePoint> holds = EnumSet.noneOf(CyclePoint.class);
    boolean loseLastDot;
    boolean loseBackHome;
}
