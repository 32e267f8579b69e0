package org.cellwright.itests.integrator;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cellwright.api.Reason;
import org.cellwright.itests.harness.Program.Result;
import org.cellwright.itests.harness.Station;

/** Does what a tutorial says, in a workspace and on a server. */
record Learner(Workspace workspace, Station station) {
    private static final String PROMPT = "cellwright> ";
    private static final Pattern ONLY_LOOKS = Pattern.compile("\\w+:list.*");

    void follow(Page page, String section) throws IOException, InterruptedException {
        for (Page.Block step : page.steps(section)) {
            switch (step.language()) {
                case "sh" -> workspace.shell(step.text());
                case "properties" -> write(step.text());
                case "console" -> type(step.text());
                default -> throw new AssertionError("Nobody checks this block: " + step);
            }
        }
    }

    /** The first line is a comment with the file's name. */
    private void write(String text) throws IOException {
        station.write(text.lines().findFirst().orElseThrow().replace("# ~/cell/", ""), text);
    }

    /** Each line below a command must be in its answer. It must succeed, unless the first of them is a reason. */
    private void type(String session) throws IOException {
        for (String exchange : session.substring(PROMPT.length()).split(PROMPT, -1)) {
            String command = exchange.lines().findFirst().orElseThrow();
            List<String> shown = exchange.lines().skip(1).map(Learner::words).toList();
            if (ONLY_LOOKS.matcher(command).matches()) {
                awaitAnswer(command, shown);
                continue;
            }
            Result answer = station.client(command);
            boolean refused = Stream.of(Reason.values()).anyMatch(reason -> shown.indexOf(reason.name()) == 0);
            assertThat(answer.status()).as("%s: %s", command, answer.output()).isEqualTo(refused ? 1 : 0);
            shown.forEach(line -> assertThat(words(answer.output())).as(command).contains(line));
        }
    }

    private void awaitAnswer(String command, List<String> shown) throws IOException {
        try {
            Station.until(() -> shown.stream().allMatch(words(station.run(command))::contains));
        } catch (RuntimeException e) {
            throw new AssertionError(command + " does not show " + shown + ":\n" + station.run(command), e);
        }
    }

    /** Without a table's rules and padding. */
    private static String words(String text) {
        return text.replaceAll("[ |│]+", " ");
    }
}
