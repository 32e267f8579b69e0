package org.cellwright.support.internal.io;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cellwright.api.Caller;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.io.IoPort;
import org.cellwright.api.io.LineStatus;
import org.cellwright.driver.IoController;
import org.cellwright.driver.Settings;
import org.cellwright.support.internal.line.Part;
import org.cellwright.support.internal.line.Session;

/** The inputs and outputs of one controller. */
public final class LineSet implements Part {
    private final Session session;
    private final List<DigitalLine> lines;
    private final Inputs inputs;
    private final Outputs outputs;
    private final IoController controller;
    private final OwnUse ownUse;
    private final boolean hasInputs;
    private boolean interrupted;

    public LineSet(Session session, IoController controller, Settings settings) {
        List<DigitalLine> in = lines(session, settings, LineStatus.Direction.INPUT, controller.inputs());
        List<DigitalLine> out = lines(session, settings, LineStatus.Direction.OUTPUT, controller.outputs());
        this.session = session;
        this.lines = Stream.concat(in.stream(), out.stream()).toList();
        this.controller = controller;
        this.ownUse = new OwnUse(session.name(), controller);
        this.inputs = new Inputs(session, controller, in, ownUse);
        this.outputs = new Outputs(session, controller, out, ownUse);
        this.hasInputs = !in.isEmpty();
    }

    private static List<DigitalLine> lines(
            Session session, Settings settings, LineStatus.Direction direction, int count) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(number -> new DigitalLine(session, settings, direction, number))
                .toList();
    }

    /** The name of every line, by the key that sets it. */
    public Map<String, String> names() {
        Map<String, String> names = new LinkedHashMap<>();
        lines.forEach(line -> names.put(line.key(), line.name()));
        return names;
    }

    public IoPort service() {
        return new PortService(this, Caller.ANONYMOUS);
    }

    Session session() {
        return session;
    }

    List<DigitalLine> lines() {
        return lines;
    }

    Inputs inputs() {
        return inputs;
    }

    Outputs outputs() {
        return outputs;
    }

    /** Refuses work that needs lines which the wire does not reach. From any thread. */
    void checkReachable() {
        controller.whyNoLines().ifPresent(why -> {
            throw Session.about(session.name(), new CellwrightException(Reason.UNSUPPORTED, why));
        });
    }

    @Override
    public void connected() {
        interrupted = false;
        inputs.poll();
        changed();
    }

    @Override
    public void lost(CellwrightException cause) {
        lines.forEach(line -> line.update(Optional.empty()));
        inputs.lost(cause);
        outputs.lost(cause);
    }

    @Override
    public boolean idle() {
        inputs.read();
        return hasInputs && controller.whyNoLines().isEmpty();
    }

    @Override
    public void heard() {
        inputs.hear();
    }

    @Override
    public boolean isWatched() {
        return inputs.isWatched();
    }

    @Override
    public void catchUp() {
        try {
            inputs.read();
        } catch (CellwrightException unreadable) {
            lines.stream()
                    .filter(line -> line.status().direction() == LineStatus.Direction.INPUT)
                    .forEach(line -> line.update(Optional.empty()));
            throw unreadable;
        }
    }

    /** The device cannot be read after the action under way. */
    public void interrupted() {
        interrupted = true;
    }

    @Override
    public void changed() {
        if (interrupted) {
            interrupted = false;
            lines.forEach(line -> line.update(Optional.empty()));
            return;
        }
        lines.stream().filter(DigitalLine::isNamed).forEach(ownUse::warnOf);
        inputs.read();
        outputs.readBack();
    }

    @Override
    public CompletableFuture<Void> stop() {
        CellwrightException stopped = new CellwrightException(Reason.STOPPED, "the device was stopped");
        inputs.endWaits(stopped);
        return outputs.stop(stopped);
    }
}
