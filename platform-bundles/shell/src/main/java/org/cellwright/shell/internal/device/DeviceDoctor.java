package org.cellwright.shell.internal.device;

import java.util.List;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Parsing;
import org.apache.karaf.shell.api.action.lifecycle.Reference;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.health.Finding;
import org.cellwright.shell.internal.Call;
import org.cellwright.shell.internal.Listing;
import org.cellwright.shell.internal.ListingCommand;
import org.cellwright.shell.internal.VerbatimParser;
import org.cellwright.shell.internal.doctor.Doctor;
import org.osgi.framework.BundleContext;

@Service
@Parsing(VerbatimParser.class)
@Command(
        scope = "device",
        name = "doctor",
        description = "Lists what is wrong in this installation, and how to cure it.",
        detailedDescription = """
                Usage: device:doctor
                It changes nothing. It fails if it finds an error, and not for warnings alone.
                Example: device:doctor --json""")
public final class DeviceDoctor extends ListingCommand {
    @Reference
    BundleContext framework;

    @Override
    protected void run(Call call) {
        call.args().end();
        List<Finding> findings = call.ask(Doctor.of(framework, call.services())::examine);
        long errors = findings.stream()
                .filter(each -> each.severity() == Finding.Severity.ERROR)
                .count();
        if (isJson()) {
            print(
                    call,
                    new Listing<Finding>()
                            .field("severity", Finding::severity)
                            .field("subject", Finding::subject)
                            .field("problem", Finding::problem)
                            .field("cure", Finding::cure),
                    findings);
            if (errors > 0) {
                call.failSilently();
            }
            return;
        }
        for (Finding finding : findings) {
            call.println(finding.severity() + " " + finding.subject() + ": " + finding.problem());
            call.println("  Cure: " + finding.cure());
        }
        if (errors > 0) {
            throw new CellwrightException(
                    Reason.MISCONFIGURED, errors == 1 ? "1 error was found" : errors + " errors were found");
        }
        call.println(findings.isEmpty() ? "Nothing is wrong." : "No error was found.");
    }
}
