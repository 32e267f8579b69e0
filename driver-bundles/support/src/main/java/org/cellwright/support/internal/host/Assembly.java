package org.cellwright.support.internal.host;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.cellwright.api.Caller;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.marking.MarkPhase;
import org.cellwright.api.transport.LinkRequest;
import org.cellwright.driver.AxisController;
import org.cellwright.driver.Controller;
import org.cellwright.driver.DeviceDriver;
import org.cellwright.driver.HeadController;
import org.cellwright.driver.IoController;
import org.cellwright.driver.ReaderController;
import org.cellwright.driver.Reports;
import org.cellwright.support.internal.axis.AxisExtras;
import org.cellwright.support.internal.axis.AxisSet;
import org.cellwright.support.internal.head.Head;
import org.cellwright.support.internal.io.LineSet;
import org.cellwright.support.internal.line.Bus;
import org.cellwright.support.internal.line.GuardedController;
import org.cellwright.support.internal.line.LineSettings;
import org.cellwright.support.internal.line.Part;
import org.cellwright.support.internal.line.Session;
import org.cellwright.support.internal.line.Work;
import org.cellwright.support.internal.reader.Reads;
import org.cellwright.support.internal.settings.FileSettings;
import org.cellwright.support.internal.whiteboard.BoundedCalls;
import org.cellwright.support.internal.whiteboard.Whiteboard;
import org.jspecify.annotations.Nullable;

/** One device put together from its configuration: a controller, and the parts that its interfaces call for. */
final class Assembly implements Reports {
    private final DeviceConfiguration configuration;
    private final FileSettings settings;
    private final LineSettings line;
    private final Session session;
    private final Controller controller;
    private final @Nullable AxisSet axes;
    private final @Nullable Head head;
    private final @Nullable LineSet lines;
    private final @Nullable Reads reads;
    private final Extras extras;

    /** Opens nothing. Mistakes in the configuration are left in {@link #settings()}. */
    Assembly(DeviceConfiguration configuration, DeviceDriver driver, Whiteboard whiteboard, Runnable onMoreAxes) {
        this.configuration = configuration;
        this.settings = new FileSettings(configuration.properties());
        this.line = LineSettings.read(settings, configuration.name(), driver);
        this.session = new Session(line, whiteboard);
        this.controller = GuardedController.of(driver.create(settings, session.wire(), this), session);
        this.axes = controller instanceof AxisController with ? new AxisSet(session, with, settings, onMoreAxes) : null;
        this.head = controller instanceof HeadController with ? new Head(session, with) : null;
        this.lines = controller instanceof IoController with ? new LineSet(session, with, settings) : null;
        this.reads = controller instanceof ReaderController with ? new Reads(session, with) : null;
        this.extras = new Extras(
                session,
                controller,
                new BoundedCalls(whiteboard, () -> {}),
                Optional.ofNullable(axes).map(set -> new AxisExtras(set, (AxisController) controller)));
    }

    FileSettings settings() {
        return settings;
    }

    Optional<String> node() {
        return controller.node();
    }

    LinkRequest request() {
        return line.request();
    }

    /** The names of its axes and lines, by the key that sets each. */
    Map<String, String> names() {
        Map<String, String> names = new LinkedHashMap<>();
        if (axes != null) {
            names.putAll(axes.names());
        }
        if (lines != null) {
            names.putAll(lines.names());
        }
        return names;
    }

    void start(Bus bus) {
        session.start(
                controller,
                Stream.<Part>of(axes, head, lines, reads)
                        .filter(Objects::nonNull)
                        .toList(),
                bus);
    }

    CompletableFuture<Void> leave() {
        return session.leave();
    }

    boolean mayRestart() {
        return session.mayRestart();
    }

    CompletableFuture<Void> detach() {
        return session.detach();
    }

    /** What it offers now. The axes can grow once the controller has said how many it has. */
    Services services() {
        return new Services(
                new DeviceService(configuration, extras, Caller.ANONYMOUS),
                axes == null ? List.of() : axes.services(),
                head == null ? List.of() : List.of(head.service()),
                lines == null ? List.of() : List.of(lines.service()),
                reads == null ? List.of() : List.of(reads));
    }

    @Override
    public void fault(Reason reason, String sentence) {
        session.setFault(new CellwrightException(reason, sentence));
    }

    @Override
    public void faultCleared() {
        session.setFault(null);
    }

    @Override
    public void warning(String sentence) {
        session.warn(sentence);
    }

    @Override
    public void changed() {
        session.submit(Work.chore(null), session::changed, unread -> {});
    }

    @Override
    public void startAfresh(String why) {
        session.startAfresh(why);
    }

    @Override
    public void interrupted() {
        if (lines != null) {
            lines.interrupted();
        }
    }

    @Override
    public void markReached(MarkPhase phase) {
        requireNonNull(head, "Only a HeadController marks").reached(phase);
    }

    @Override
    public void startRequested() {
        session.whiteboard().marks().tell(listener -> listener.startRequested(configuration.name()));
    }
}
