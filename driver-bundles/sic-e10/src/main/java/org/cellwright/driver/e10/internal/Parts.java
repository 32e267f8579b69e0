package org.cellwright.driver.e10.internal;

import java.util.Optional;
import org.cellwright.driver.Reports;
import org.cellwright.driver.Wire;
import org.cellwright.driver.e10.internal.binary.BinaryDialect;
import org.cellwright.driver.e10.internal.binary.Frames;
import org.cellwright.driver.e10.internal.dialect.Dialect;
import org.cellwright.driver.e10.internal.dialog.Dialog;
import org.cellwright.driver.e10.internal.dialog.Framing;
import org.cellwright.driver.e10.internal.dialog.Inbox;
import org.cellwright.driver.e10.internal.dialog.LongExchanges;
import org.cellwright.driver.e10.internal.dialog.NoFraming;
import org.cellwright.driver.e10.internal.fieldbus.TelegramFraming;
import org.cellwright.driver.e10.internal.files.DotLogo;
import org.cellwright.driver.e10.internal.files.FileCommands;
import org.cellwright.driver.e10.internal.files.FileStore;
import org.cellwright.driver.e10.internal.layout.Window;
import org.cellwright.driver.e10.internal.options.Fittings;
import org.cellwright.driver.e10.internal.options.Machine;
import org.cellwright.driver.e10.internal.options.OptionStore;
import org.cellwright.driver.e10.internal.options.Restarts;
import org.cellwright.driver.e10.internal.text.TextDialect;
import org.cellwright.driver.e10.internal.text.TextLines;
import org.cellwright.driver.e10.internal.v4.V4Dialect;

/** One controller's parts, put together from its settings. */
record Parts(
        E10Settings settings,
        TextDialect text,
        BinaryDialect binary,
        Dialect dialect,
        Inbox inbox,
        Dialog dialog,
        FileStore files,
        OptionStore options,
        Fittings fittings,
        Restarts restarts,
        StartButton startButton) {

    static Parts of(E10Settings settings, Wire wire, Reports reports) {
        boolean fieldbus = settings.telegramGap().isPresent();
        Frames frames = new Frames(settings.checksum(), fieldbus);
        // Without its CR, even the start of a dry run fits one telegram.
        TextDialect text = new TextDialect(new TextLines(!fieldbus));
        BinaryDialect binary = new BinaryDialect(frames, text);
        Dialect dialect = switch (settings.protocol()) {
            case BINARY -> binary;
            case TEXT -> text;
            case V4 -> new V4Dialect(settings.checksum(), text);
        };
        Framing framing =
                fieldbus ? new TelegramFraming(wire, settings.telegramGap().get()) : new NoFraming(wire);
        StartButton button = new StartButton(settings.startPulse());
        Inbox inbox = new Inbox(framing, reports, button::press);
        Dialog dialog = new Dialog(wire, framing, inbox, settings.protocol(), dialect.probe());
        LongExchanges slow = new LongExchanges(wire, framing, inbox, dialog, settings.pace());
        OptionStore options = new OptionStore(dialog, frames);
        Fittings fittings = new Fittings(dialog, frames, options);
        return new Parts(
                settings,
                text,
                binary,
                dialect,
                inbox,
                dialog,
                new FileStore(dialog, slow, new FileCommands(frames), new DotLogo(settings.logoOrigin())),
                options,
                fittings,
                new Restarts(wire, reports, dialog, slow, frames, options, fittings, settings.restartTimeout()),
                button);
    }

    Optional<Window> window() {
        return settings.window().or(() -> fittings.machine().flatMap(Machine::window));
    }
}
