package org.cellwright.shell.internal.device;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.Parsing;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.device.Backup;
import org.cellwright.api.device.Device;
import org.cellwright.config.KeyValueFormat;
import org.cellwright.shell.internal.ActingCommand;
import org.cellwright.shell.internal.Call;
import org.cellwright.shell.internal.ServerFile;
import org.cellwright.shell.internal.VerbatimParser;
import org.cellwright.shell.internal.Work;

@Service
@Parsing(VerbatimParser.class)
@Command(
        scope = "device",
        name = "restore",
        description = "Writes a backup to a controller.",
        detailedDescription = """
                Usage: device:restore DEVICE FILE
                The whole file is checked first, and only what differs is written.
                Example: device:restore table table.backup""")
public final class DeviceRestore extends ActingCommand {
    private static final int LONGEST_SHOWN = 60;

    @Option(name = "--force", description = "Also write settings whose wrong value can put the controller out of use.")
    boolean force;

    @Override
    protected void run(Call call) {
        Device device = call.devices().named(call.args().next("device")).as(call.caller());
        ServerFile file = ServerFile.of(call.args().last("file"));
        KeyValueFormat syntax = call.services().get(KeyValueFormat.class);
        byte[] content = file.read();
        List<KeyValueFormat.Line> lines;
        Backup backup;
        try {
            lines = syntax.read(content);
            backup = new BackupFile(syntax).read(device, lines);
        } catch (CellwrightException e) {
            throw e.at(file.toString());
        }
        call.checkGoingOn();
        CompletableFuture<List<String>> end = device.restore(backup, force).exceptionally(thrown -> {
            throw BackupFile.located(CellwrightException.from(thrown), lines).at(file.toString());
        });
        call.progress(device.name() + ": restoring");
        finish(call, new Work<>(end), written -> report(call, written, backup));
    }

    private static void report(Call call, List<String> written, Backup backup) {
        Map<String, String> values = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        values.putAll(backup.entries());
        if (written.isEmpty()) {
            call.println("Wrote nothing; the controller already agrees with the file");
        }
        for (String name : written) {
            String value = values.get(name);
            call.println("Wrote " + name + (value == null || value.length() > LONGEST_SHOWN ? "" : " = " + value));
        }
    }
}
