package org.cellwright.driver.e10.internal.files;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.marking.StoredFile;
import org.cellwright.driver.e10.internal.dialog.Dialog;
import org.cellwright.driver.e10.internal.dialog.LongExchanges;
import org.cellwright.driver.e10.internal.protocol.Command;
import org.cellwright.driver.e10.internal.protocol.Envelope;
import org.cellwright.driver.e10.internal.protocol.FileKinds;
import org.cellwright.driver.e10.internal.protocol.Names;
import org.cellwright.driver.e10.internal.protocol.Verdict;

/** Lists and transfers stored files. */
public record FileStore(Dialog dialog, LongExchanges slow, FileCommands commands, DotLogo logos) {
    /** What the longest frame has room for. */
    static final int LARGEST = Envelope.LONGEST - 20;

    private static final String PNG = ".png";

    /** Why no file can be listed or transferred, if none can. From any thread. */
    public Optional<CellwrightException> obstacle() {
        return dialog.obstacle(commands.list());
    }

    public List<StoredFile> list() {
        return dialog.ask(commands.list());
    }

    /** A dot logo may be given as a PNG. */
    public void upload(String name, StoredFile.Kind kind, byte[] content, DoubleConsumer progress) {
        String stored = storedName(name, kind);
        byte[] file = content;
        if (DotLogo.isPng(content) && kind != StoredFile.Kind.DOT_LOGO) {
            throw new CellwrightException(Reason.INVALID_INPUT, "this is a PNG, which can only become a dot logo");
        } else if (DotLogo.isPng(content)) {
            file = logos.fromPng(content);
        } else if (kind == StoredFile.Kind.DOT_LOGO) {
            DotLogo.check(content);
        }
        if (file.length == 0) {
            throw new CellwrightException(Reason.INVALID_INPUT, "the file is empty");
        }
        put(stored, kind, file, progress);
    }

    /** A dot logo comes as a PNG if its name is given with {@code .png} after it. */
    public byte[] download(String name, StoredFile.Kind kind, DoubleConsumer progress) {
        String stored = storedName(name, kind);
        byte[] file = get(stored, kind, progress)
                .orElseThrow(() -> new CellwrightException(
                        Reason.NOT_FOUND, "the controller has no " + FileKinds.describe(stored, kind)));
        progress.accept(1);
        return namesPng(name, kind) ? logos.toPng(file) : file;
    }

    public static String storedName(String name, StoredFile.Kind kind) {
        return Names.file(namesPng(name, kind) ? name.substring(0, name.length() - PNG.length()) : name);
    }

    Optional<byte[]> get(String name, StoredFile.Kind kind, DoubleConsumer progress) {
        return dialog.ask(commands.get(name, kind), progress);
    }

    void put(String name, StoredFile.Kind kind, byte[] file, DoubleConsumer progress) {
        checkSize(file);
        Command<Verdict> command = commands.put(name, kind, file);
        dialog.check(command);
        dialog.check(commands.list());
        slow.upload(command, progress);
        progress.accept(1);
    }

    static void checkSize(byte[] file) {
        if (file.length > LARGEST) {
            throw new CellwrightException(
                    Reason.OUT_OF_RANGE, "the file has " + file.length + " bytes; the e10 takes " + LARGEST);
        }
    }

    private static boolean namesPng(String name, StoredFile.Kind kind) {
        return kind == StoredFile.Kind.DOT_LOGO && name.toLowerCase(Locale.ROOT).endsWith(PNG);
    }
}
