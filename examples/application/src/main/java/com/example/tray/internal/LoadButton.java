package com.example.tray.internal;

import java.util.Optional;
import org.cellwright.api.Caller;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Subscription;
import org.cellwright.api.io.IoPort;
import org.cellwright.api.io.LineListener;
import org.cellwright.api.io.LineStatus;
import org.cellwright.api.motion.AxisStatus;
import org.cellwright.api.motion.MotionAxis;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Brings the tray out each time that the button is pressed and let go. */
@Component
public final class LoadButton implements LineListener {
    private static final Logger LOG = LoggerFactory.getLogger(LoadButton.class);
    private static final double OUT = 40;

    private final MotionAxis tray;
    private final Subscription watch;
    private boolean pressed;

    @Activate
    public LoadButton(
            @Reference(target = "(cellwright.name=tray)") MotionAxis tray,
            @Reference(target = "(cellwright.name=engraver)") IoPort panel) {
        this.tray = tray.as(Caller.named("the load button"));
        this.watch = panel.watch();
    }

    @Deactivate
    void close() {
        watch.close();
    }

    @Override
    public void lineChanged(String device, LineStatus line) {
        if (!line.name().equals("load_button")) {
            return;
        }
        // A lost link makes the value unknown, and neither that nor the link's return may move anything.
        boolean released = pressed && line.value().equals(Optional.of(false));
        pressed = line.value().orElse(false);
        if (released) {
            tray.moveTo(OUT).thenAccept(LoadButton::arrived).exceptionally(LoadButton::failed);
        }
    }

    private static void arrived(AxisStatus status) {
        LOG.info("The tray is out");
    }

    private static @Nullable Void failed(Throwable thrown) {
        LOG.warn("The tray is not out: {}", CellwrightException.from(thrown).describe());
        return null;
    }
}
