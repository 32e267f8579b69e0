package org.cellwright.shell.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Parsing;
import org.apache.karaf.shell.api.console.CommandLine;
import org.apache.karaf.shell.api.console.Session;
import org.jline.reader.LineReader;
import org.jline.reader.impl.BufferImpl;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TypingTest {
    private final Bench bench = new Bench();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "m SN=A$2",
                "m A$\u00E4",
                "m SN=A>B",
                "m SN=A&",
                "m SN=1<2",
                "m (007)",
                "m \"SN=${lot}\"",
                "m --data C:\\data\\a.csv",
                "m \\\\.\\COM10",
                "m \"{a,b}\"",
                "m \"it's $x\""
            })
    void refusesWhatTheShellWouldSilentlyChange(String command) {
        assertThatThrownBy(() -> Quoting.check(command, "set"::equals)).hasMessageEndingWith("'single quotes'");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "m 'SN=A$2 {a,b}'",
                "m SN=$set",
                "m a >> f 2>&1",
                "m \"A>B (1)\"",
                "m A(1)",
                "m SN=${set}",
                "m A\\$2",
                "m \"C:\\data\"",
                "m a\\ b",
                "m | grep \\d"
            })
    void admitsWhatArrivesAsItWasMeant(String command) {
        assertThatNoException().isThrownBy(() -> Quoting.check(command, "set"::equals));
    }

    @Test
    void aScriptIsHandedOnUntouched() {
        String script = "mark:run m P SN=\"a;b  c\" 'C:\\users'; axis:list";
        Session session = bench.fake(Session.class, "ssh", Map.of());
        VerbatimParser parser = new VerbatimParser();
        assertThat(parser.preprocess(session, parser.parse(session, script, script.length())))
                .isEqualTo(script);
    }

    @Test
    void theConsoleKeepsEveryStatementOfALine() {
        BufferImpl typed = new BufferImpl();
        typed.write("io:set clamp=on; mark:run m ");
        LineReader reader = bench.fake(LineReader.class, "reader", Map.of("isReading", true, "getBuffer", typed));
        Session session = bench.fake(Session.class, "console", Map.of("get", reader));
        CommandLine line = new VerbatimParser().parse(session, "mark:run m", 11);
        assertThat(line.getBuffer()).isEqualTo(typed.toString());
        assertThat(line.getArguments()).containsExactly("mark:run", "m", "");
    }

    @Test
    void everyCommandHasAnExampleTheVerbatimParserAndKnownFlags() throws Exception {
        Path classes = Path.of(CellCommand.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        List<Class<?>> commands = new ArrayList<>();
        try (Stream<Path> files = Files.walk(classes)) {
            for (Path file :
                    files.filter(each -> each.toString().endsWith(".class")).toList()) {
                String name = classes.relativize(file).toString().replace(File.separatorChar, '.');
                commands.add(Class.forName(name.replaceFirst("\\.class$", "")));
            }
        }
        commands.removeIf(type -> !type.isAnnotationPresent(Command.class));
        assertThat(commands).isNotEmpty().allSatisfy(type -> {
            Command command = type.getAnnotation(Command.class);
            String name = command.scope() + ":" + command.name();
            assertThat(command.detailedDescription())
                    .startsWith("Usage: " + name)
                    .contains("Example: " + name);
            assertThat(type.getAnnotation(Parsing.class).value()).isEqualTo(VerbatimParser.class);
            Options.of(type)
                    .forEach((option, field) -> assertThat(NameCompleter.FLAGS.contains(option))
                            .as(option)
                            .isEqualTo(field.getType() == boolean.class));
        });
    }
}
