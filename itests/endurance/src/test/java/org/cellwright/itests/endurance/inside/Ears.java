package org.cellwright.itests.endurance.inside;

import java.util.stream.Stream;
import org.cellwright.api.device.DeviceListener;
import org.cellwright.api.device.DeviceStatus;
import org.cellwright.api.io.LineListener;
import org.cellwright.api.io.LineStatus;
import org.cellwright.api.marking.MarkListener;
import org.cellwright.api.marking.MarkPhase;
import org.cellwright.api.marking.MarkRequest;
import org.cellwright.api.motion.AxisListener;
import org.cellwright.api.motion.AxisStatus;
import org.cellwright.cell.CellListener;
import org.cellwright.cell.CellStop;

/** A listener of every kind, so that each event is delivered to somebody. */
record Ears(Server server) implements DeviceListener, AxisListener, LineListener, MarkListener, CellListener {

    void register() {
        server.context()
                .registerService(
                        Stream.of(getClass().getInterfaces())
                                .map(Class::getName)
                                .toArray(String[]::new),
                        this,
                        null);
    }

    @Override
    public void statusChanged(String device, DeviceStatus status) {
        server.diary().note(device, "is " + status.state() + " " + status.message());
        server.tally().count("event: device " + status.state());
    }

    @Override
    public void axisChanged(String axis, AxisStatus status) {
        server.tally().count("event: axis");
    }

    @Override
    public void lineChanged(String device, LineStatus line) {
        server.tally().count("event: line");
    }

    @Override
    public void markChanged(String head, MarkRequest request, MarkPhase phase) {
        server.tally().count("event: mark");
    }

    @Override
    public void cellStopped(CellStop stop) {
        server.diary().note(stop.cell(), "is stopped: " + stop.message());
        server.tally().count("event: cell stop");
    }
}
