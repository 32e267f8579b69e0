package org.cellwright.opcua.internal;

import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.cellwright.access.Account;
import org.cellwright.access.Accounts;
import org.cellwright.access.AuditLog;
import org.cellwright.access.Role;
import org.cellwright.cell.CellStatus;
import org.cellwright.cell.Cells;
import org.cellwright.driver.sms60.internal.Sms60Driver;
import org.cellwright.jobs.internal.JobService;
import org.cellwright.jobs.internal.run.Cell;
import org.cellwright.jobs.internal.run.Holds;
import org.cellwright.journal.internal.SqlJournal;
import org.cellwright.kit.Rig;
import org.cellwright.opcua.internal.model.Services;
import org.cellwright.simulator.sms60.internal.Sms60Family;

/** A simulated table in a cell that is always ready, with real jobs and a real journal. An account's name is its role. */
final class TestStation implements Services, AutoCloseable {
    final Rig rig = new Rig(new Sms60Driver(), new Sms60Family());
    final List<String> audited = new CopyOnWriteArrayList<>();
    final Set<String> removed = ConcurrentHashMap.newKeySet();
    final List<String> cellCalls = new CopyOnWriteArrayList<>();
    volatile Runnable beforeReset = () -> {};
    final SqlJournal journal;
    private final JobService jobs;
    private final List<Object> services;

    private record Login(String name, Role role, Set<String> removed) implements Account {
        @Override
        public boolean isCurrent() {
            return !removed.contains(name);
        }
    }

    TestStation(Path base) throws IOException {
        rig.connect(
                "table",
                "port = sim:?speedup=20",
                "axis.1.name = x",
                "axis.1.unit = mm",
                "axis.1.stepsPerUnit = 5000",
                "axis.1.min = 0",
                "axis.1.max = 150",
                "axis.1.speed = 20");
        Files.writeString(Files.createDirectories(base.resolve("recipes")).resolve("place.yaml"), """
                format: 1
                variables:
                  X: {}
                steps:
                  - move: {x: "${X}"}
                """);
        CellStatus line =
                new CellStatus("line", CellStatus.State.READY, "", List.of("table"), List.of(), Optional.empty());
        Cells cells = (Cells) Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {Cells.class},
                (proxy, method, arguments) -> switch (method.getName()) {
                    case "list" -> List.of(line);
                    case "status" -> line;
                    case "checkStart" -> null;
                    default -> {
                        if (method.getName().startsWith("reset")) {
                            beforeReset.run();
                        }
                        cellCalls.add(method.getName());
                        yield CompletableFuture.completedFuture(null);
                    }
                });
        journal = new SqlJournal(base, base, Map.of("station", "test"), Clock.systemUTC());
        Holds holds = new Holds();
        rig.whiteboard().addGuard(holds);
        jobs = new JobService(base, new Cell(rig.equipment(), rig.motion(), cells, journal, Clock.systemUTC()), holds);
        rig.whiteboard().devices().add(jobs.signals());
        Accounts accounts = (name, password, origin) ->
                new Login(name, Role.highestOf(List.of(name)).orElseThrow(), removed);
        AuditLog audit = (user, origin, what) -> audited.add(user + ": " + what);
        services = List.of(rig.equipment(), rig.motion(), cells, journal, jobs, accounts, audit);
    }

    @Override
    public <T> Optional<T> find(Class<T> type) {
        return services.stream().filter(type::isInstance).map(type::cast).findFirst();
    }

    @Override
    public void close() {
        jobs.close(Duration.ofSeconds(30));
        journal.close();
        rig.close();
    }
}
