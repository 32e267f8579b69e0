package org.cellwright.shell.internal.device;

import java.time.Instant;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.Parsing;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.cellwright.api.device.Backup;
import org.cellwright.api.device.Device;
import org.cellwright.config.KeyValueFormat;
import org.cellwright.shell.internal.Call;
import org.cellwright.shell.internal.CellCommand;
import org.cellwright.shell.internal.ServerFile;
import org.cellwright.shell.internal.VerbatimParser;

@Service
@Parsing(VerbatimParser.class)
@Command(
        scope = "device",
        name = "backup",
        description = "Saves a controller's settings to a text file.",
        detailedDescription = """
                Usage: device:backup DEVICE FILE
                FILE is on the server.
                Example: device:backup table table.backup""")
public final class DeviceBackup extends CellCommand {
    @Option(name = "--overwrite", description = "Replace the file if it exists.")
    boolean overwrite;

    @Override
    protected void run(Call call) {
        Device device = call.devices().named(call.args().next("device")).as(call.caller());
        ServerFile file = ServerFile.of(call.args().last("file"));
        BackupFile form = new BackupFile(call.services().get(KeyValueFormat.class));
        file.checkWritable(overwrite);
        call.progress(device.name() + ": reading the settings");
        Backup backup = call.ask(device::backup);
        call.checkGoingOn();
        file.write(form.write(device, backup, Instant.now()), overwrite);
        call.println("Wrote " + file);
    }
}
