package org.cellwright.shell.internal.axis;

import java.util.Locale;
import java.util.Optional;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Parsing;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.cellwright.api.motion.AxisStatus;
import org.cellwright.api.motion.MotionAxis;
import org.cellwright.api.text.Numbers;
import org.cellwright.json.DeviceJson;
import org.cellwright.shell.internal.Call;
import org.cellwright.shell.internal.Listing;
import org.cellwright.shell.internal.ListingCommand;
import org.cellwright.shell.internal.VerbatimParser;

@Service
@Parsing(VerbatimParser.class)
@Command(scope = "axis", name = "list", description = "Lists the axes and where they stand.", detailedDescription = """
                Usage: axis:list
                Example: axis:list --json""")
public final class AxisList extends ListingCommand {
    private record Row(MotionAxis axis, AxisStatus status) {
        Optional<Double> position() {
            return status.position().stream().boxed().findFirst();
        }
    }

    @Override
    protected void run(Call call) {
        call.args().end();
        Listing<Row> listing = new Listing<Row>(row -> DeviceJson.of(row.axis(), row.status()))
                .tableOnly("name", row -> row.axis().name())
                .tableOnly("device", row -> row.axis().device())
                .tableOnly(
                        "position", row -> row.position().map(Numbers::format).orElse("unknown"))
                .tableOnly("unit", row -> row.axis().unit())
                .tableOnly("homed", row -> row.status().homed())
                .tableOnly("moving", row -> row.status().moving())
                .tableOnly(
                        "switches",
                        row -> row.status().switches().stream()
                                .sorted()
                                .map(end -> end.name().toLowerCase(Locale.ROOT))
                                .toList());
        print(
                call,
                listing,
                call.equipment().axes().stream()
                        .map(axis -> new Row(axis, axis.status()))
                        .toList());
    }
}
