package org.cellwright.shell.internal.job;

import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.Parsing;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.cellwright.api.device.ValueType;
import org.cellwright.shell.internal.Args;
import org.cellwright.shell.internal.Call;
import org.cellwright.shell.internal.ServerFile;
import org.cellwright.shell.internal.VerbatimParser;
import org.jspecify.annotations.Nullable;

@Service
@Parsing(VerbatimParser.class)
@Command(scope = "job", name = "preview", description = "Draws one part to scale, as SVG.", detailedDescription = """
                Usage: job:preview RECIPE [--data FILE] [--count N] [NAME=value...] [--row N] [--out FILE]
                Nothing moves, and no serial number is used.
                Example: job:preview nameplate --data parts.csv --row 2 --out plate.svg""")
public final class JobPreview extends RecipeCommand {
    @Option(name = "--row", description = "Which part to draw.", valueToShowInHelp = "1")
    @Nullable
    String row;

    @Option(name = "--out", description = "A file on the server. Without it, the SVG is printed.")
    @Nullable
    String out;

    @Option(name = "--overwrite", description = "Replace the file if it exists.")
    boolean overwrite;

    @Override
    protected void run(Call call) {
        Optional<ServerFile> file = Optional.ofNullable(out).map(ServerFile::of);
        file.ifPresent(target -> target.checkWritable(overwrite));
        int chosen = Args.option("--row", row, new ValueType.Whole(1, Integer.MAX_VALUE)::convert)
                .map(Long::intValue)
                .orElse(1);
        String svg = order(call).preview(chosen);
        if (file.isPresent()) {
            file.get().write(svg.getBytes(StandardCharsets.UTF_8), overwrite);
            call.println("Wrote " + file.get());
        } else {
            svg.lines().forEach(call::println);
        }
    }
}
