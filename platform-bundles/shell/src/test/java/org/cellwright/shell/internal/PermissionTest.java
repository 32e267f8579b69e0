package org.cellwright.shell.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cellwright.access.AuditLog;
import org.cellwright.access.LocalAccounts;
import org.cellwright.access.Role;
import org.cellwright.shell.internal.account.AccountAdd;
import org.cellwright.shell.internal.account.AccountPassword;
import org.cellwright.shell.internal.axis.AxisList;
import org.cellwright.shell.internal.axis.AxisMove;
import org.cellwright.shell.internal.axis.AxisStop;
import org.cellwright.shell.internal.device.DeviceSet;
import org.cellwright.shell.internal.device.DeviceTrace;
import org.cellwright.shell.internal.journal.JournalExport;
import org.cellwright.shell.internal.mark.MarkRun;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class PermissionTest {
    private final Bench bench = new Bench();
    private final List<String> log = new ArrayList<>();
    private final List<String> stored = new ArrayList<>();

    @BeforeEach
    void listen() {
        bench.services.add((AuditLog) (user, origin, what) -> log.add(user + " " + origin + ": " + what));
        Bench.Answer store = arguments -> {
            stored.add(arguments.toString());
            return null;
        };
        bench.services.add(bench.fake(LocalAccounts.class, "accounts", Map.of("add", store, "setPassword", store)));
    }

    @Test
    void aViewerReadsAndStopsAndNothingElse() throws Exception {
        bench.role = Optional.of(Role.VIEWER);

        assertThat(bench.run(new AxisList())).isEqualTo("ok");
        assertThat(bench.run(new AxisStop())).doesNotContain("FORBIDDEN");
        assertThat(bench.run(new AxisMove(), "--relative", "x=1"))
                .isEqualTo("FORBIDDEN: This needs the role operator, but olga has viewer");
        assertThat(bench.run(new DeviceTrace(), "table", "--save", "t.txt")).startsWith("FORBIDDEN");

        assertThat(bench.calls).isEmpty();
        assertThat(log)
                .containsExactly(
                        "olga test: axis:stop",
                        "olga test: refused: axis:move --relative x=1",
                        "olga test: refused: device:trace --save=t.txt table");
    }

    @Test
    void anOperatorNeitherConfiguresNorReplacesFiles() throws Exception {
        bench.role = Optional.of(Role.OPERATOR);

        assertThat(bench.run(new MarkRun(), "marker", "PLATE", "NAME=a b")).startsWith("NOT_FOUND");
        assertThat(bench.run(new DeviceSet(), "table", "a=1")).startsWith("FORBIDDEN");
        assertThat(bench.run(new AccountAdd(), "eve", "admin")).startsWith("FORBIDDEN");
        assertThat(bench.run(new JournalExport(), "--overwrite", "etc/users.properties"))
                .startsWith("FORBIDDEN");

        assertThat(log).first().isEqualTo("olga test: mark:run marker PLATE \"NAME=a b\"");
    }

    @Test
    void anAccountWithNoRoleCannotEvenRead() throws Exception {
        bench.role = Optional.empty();

        assertThat(bench.run(new AxisList())).startsWith("FORBIDDEN");
    }

    @Test
    void aPasswordIsAskedForTwiceOrMadeUp() throws Exception {
        bench.typed.addAll(List.of("one thing", "another", "the same", "the same"));

        assertThat(bench.run(new AccountAdd(), "mes", "operator")).contains("differ");
        assertThat(bench.run(new AccountAdd(), "mes", "Operator", "--shell")).isEqualTo("ok");
        assertThat(bench.printed()).doesNotContain("the same");
        assertThat(bench.run(new AccountPassword(), "mes")).isEqualTo("ok");

        String madeUp = bench.printed().replaceFirst(".*Password: ", "");
        assertThat(madeUp).matches("\\w{4}(-\\w{4}){3}");
        assertThat(stored).containsExactly("[mes, the same, OPERATOR, true]", "[mes, " + madeUp + "]");
    }

    @Test
    void aPasswordGivenAsAnArgumentIsNeitherUsedNorRepeated() throws Exception {
        List<String> answers = List.of(
                bench.run(new AccountAdd(), "mes", "operator", "hunter22"),
                bench.run(new AccountAdd(), "mes", "hunter22", "operator"),
                bench.run(new AccountPassword(), "mes", "hunter22"));

        assertThat(answers).allMatch(answer -> answer.startsWith("INVALID_INPUT"));
        assertThat(answers + " " + log).doesNotContain("hunter22");
        assertThat(stored).isEmpty();
    }
}
