package org.cellwright.shell.internal.mark;

import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Parsing;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.cellwright.api.marking.MarkingHead;
import org.cellwright.shell.internal.ActingCommand;
import org.cellwright.shell.internal.Call;
import org.cellwright.shell.internal.VerbatimParser;
import org.cellwright.shell.internal.Work;

@Service
@Parsing(VerbatimParser.class)
@Command(scope = "mark", name = "resume", description = "Lets a paused mark go on.", detailedDescription = """
                Usage: mark:resume HEAD
                Example: mark:resume marker""")
public final class MarkResume extends ActingCommand {
    @Override
    protected void run(Call call) {
        MarkingHead head = call.equipment().head(call.args().last("head")).as(call.caller());
        finish(call, new Work<>(head.resume()), done -> {});
    }
}
