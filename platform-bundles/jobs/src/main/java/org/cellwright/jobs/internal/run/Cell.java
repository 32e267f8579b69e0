package org.cellwright.jobs.internal.run;

import java.time.Clock;
import org.cellwright.api.equipment.Equipment;
import org.cellwright.api.motion.Motion;
import org.cellwright.cell.Cells;
import org.cellwright.journal.Journal;

/**
 * What a job works with. Devices are looked up at each use, because a new configuration replaces them.
 *
 * @param clock its zone is that of dates, shifts and restarting counters
 */
public record Cell(Equipment equipment, Motion motion, Cells cells, Journal journal, Clock clock) {}
